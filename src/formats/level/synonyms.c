#include "formats/level/synonyms.h"

#include <string.h>

#include "base/text.h"

typedef struct entry {
    const char *ours;   /* a word, or advice */
    const char *theirs; /* each between spaces, as `normalise` leaves it */
} entry;

/* From BehaviorTree.CPP, LimboAI, Unity, Godot, Yuka, OpenSteer and gdx-ai. One of theirs may stand
 * for several of ours, since only those that fit the place are offered. */
/* clang-format off */
static const entry SYNONYMS[] = {
    /* Goals. */
    {"first", " selector select fallback asyncfallback tryinorder oneof or any "},
    {"priority", " reactivefallback dynamicselector priorityselector reactiveselector "},
    {"parallel", " parallelall simpleparallel runinparallel concurrent "},
    {"race", " parallelany "},
    {"invert", " inverter negate not "},
    {"retry", " retryuntilsuccessful repeatuntilsuccess "},
    {"fail", " alwaysfailure alwaysfail "},
    {"check", " assert require "},
    {"set", " setblackboard setvar setvariable assign "},
    {"add", " increment increase "},
    {"claim", " reserve lock "},
    {"cooldown", " throttle ratelimit "},
    {"learn", " bandit adapt "},
    {"signal", " emit emitsignal broadcast send sendevent sendmessage notify shout "},
    {"hide", " takecover cover "},
    {"between", " interpose shield "},
    {"take", " pickup grab carry collect "},
    {"drop", " putdown release "},
    {"spawn", " instantiate create "},
    {"remove", " despawn delete kill queuefree "},
    {"sequence", " sequencer seq reactivesequence sequencestar sequencewithmemory asyncsequence"
                 " dynamicsequence composite steps series all and "},
    {"random", " randomselector probabilityselector randomchoice choose pick shuffle "},
    {"best", " utility utilityselector think evaluator goalevaluator fuzzy "},
    {"repeat", " loop forever repeater repeatforever keeprunning always "},
    {"until", " while whiledoelse repeatuntil repeatuntilfailure abort interrupt"
              " keeprunninguntilfailure waituntil waitfor "},
    {"if", " ifthenelse ifelse condition conditional conditionalguard precondition branch guard"
           " switch when "},
    {"timeout", " timelimit deadline "},
    {"wait", " sleep delay pause waitforseconds waitseconds randomwait timer "},
    {"rest", " idle stop stay halt stand donothing "},
    {"go_to", " arrive arrival move moveto movetowards go navigate navigateto navigatetolocation"
              " navigatetotarget setdestination flyto walkto travel approach "},
    {"chase", " pursue pursuit intercept attack catch "},
    {"flee", " evade evasion escape runaway retreat avoid "},
    {"wander", " roam explore randomwalk meander "},
    {"patrol", " followpath pathfollow pathfollowing path waypoints onpath route "},
    {"follow", " offsetpursuit followleader leaderfollowing escort formation "},
    {"flock", " flocking boids swarm herd school cohesion alignment separation "},
    {"search", " investigate find lookfor "},
    {"dig", " mine destroy drill "},
    {"graze", " eat feed forage "},
    {"post", " defend holdposition "},
    {"return", " gohome goback regroup "},
    /* Conditions. */
    {"not", " inverter invert negate "},
    {"all", " and allof sequence "},
    {"any", " or anyof selector fallback "},
    {"sees", " cansee visible isvisible insight lineofsight haslineofsight los "},
    {"near", " inrange withinrange withindistance distance close isnear proximity "},
    {"after", " time timer timeout elapsed seconds duration delay timelimit msec wait survive "},
    {"inside", " in inzone inarea enters entered bodyentered ontriggerenter "},
    {"touches", " collides collision oncollisionenter hits contact reached "},
    {"value", " checkvar compare variable blackboard "},
    {"finds", " find query "},
    {"hears", " heard signal received onsignal onevent onmessage "},
    {"carrying", " holding hasitem hascargo "},
    {"can_reach", " reachable isreachable istargetreachable haspath "},
    /* The keys of goals. */
    {"do", " child children action body goal task then "},
    {"when", " condition cond if until test "},
    {"then", " do "},
    {"else", " otherwise "},
    {"to", " target of "},
    {"within", " range radius distance "},
    {"at_least", " min minimum "},
    {"at_most", " max maximum "},
    {"times", " count numcycles numattempts attempts "},
    {"weight", " probability chance odds "},
    {"resume", " memory remember "},
    {"seconds", " duration time after "},
    {"about", " target subject payload "},
    {"variables", " vars blackboard "},
    {"params", " parameters args arguments ports inputs "},
    /* The keys of a level. */
    {"max_speed", " speed movespeed movementspeed topspeed maxvelocity maxlinearspeed"
                  " linearspeedmax "},
    {"speed", " maxspeed cruisespeed "},
    {"max_force", " force acceleration accel maxacceleration maxaccel maxlinearacceleration"
                  " linearaccelerationmax maxsteeringforce steeringforce mass "},
    {"turn_rate", " maxturnrate turnspeed rotationspeed angularspeed maxangularspeed"
                  " angularspeedmax "},
    {"at", " position pos location center centre origin translation spawn start x y "},
    {"heading", " rotation rotationdegrees angle direction orientation facing yaw "},
    {"angle", " rotation rotationdegrees orientation heading "},
    {"radius", " r size scale circle boundingradius neighborhoodradius neighbourhoodradius"
               " neighbordistance perception perceptionradius range "},
    {"rectangle", " rect box width height extents "},
    {"polygon", " points vertices corners outline "},
    {"wall", " line polyline "},
    {"through", " points path vertices corners "},
    {"size", " width height bounds dimensions "},
    {"x", " width w "},
    {"y", " height h "},
    {"field_of_view", " fov viewangle viewcone visioncone visionangle "},
    {"sight", " vision visionrange viewdistance viewradius sightrange range detectionradius "},
    {"portable", " pickup pickable carryable collectible "},
    {"yields", " drops loot "},
    {"panic", " panicdistance fleedistance fleeradius "},
    {"goal", " behavior behaviour behaviors behaviours behaviortree behaviourtree bt tree ai brain"
             " steering task action do goals "},
    {"goals", " behaviors behaviours behaviortrees trees subtrees "},
    {"leader", " parent follow follows "},
    {"count", " number amount quantity instances population n "},
    {"name", " id title label tag "},
    {"text", " name description title label message "},
    {"say", " text message print "},
    {"color", " tint modulate fill "},
    {"look", " shape sprite "},
    {"drift", " jitter wanderjitter wanderrate "},
    {"distance", " wanderdistance wanderoffset offset "},
    {"motion", " movement move "},
    {"agents", " entities actors vehicles units ships npcs enemies characters boids "},
    {"planets", " obstacles walls rocks colliders asteroids "},
    {"zones", " areas regions "},
    {"world", " map arena scene "},
    {"tick_rate", " fps framerate tickspersecond physicstickspersecond hz "},
    {"grid", " cellsize gridsize resolution "},
    {"edges", " wrap boundary border torus "},
    {"tick", " time frame when after "},
    /* Keywords. */
    {"wrap", " torus toroidal wraparound periodic loop "},
    {"walls", " bounce clamp clamped solid closed bounded "},
    {"wedge", " v vee arrow "},
    {"column", " line file queue "},
    {"ring", " circle "},
    {"ellipse", " circle oval round "},
    {"rectangle", " square "},
    {"boids", " reynolds "},
};

static const entry NO_COUNTERPART[] = {
    {"; to ignore a failure, write {first: [GOAL, {wait: 0}]}",
     " forcesuccess alwayssucceed alwayssuccess succeeder "},
    {"; to complete at once, write {wait: 0}", " succeed success complete "},
    {"; only a row of \"priority\" or \"random\" has that key, so write the goal alone", " do "},
    {"; it is a key of \"if\", and a row of \"priority\" that always holds is {do: GOAL}",
     " else otherwise "},
    {"; to fail whatever a goal does, write {sequence: [GOAL, fail]}", " forcefailure "},
    {"; define it under \"goals\", and use it by its name", " subtree runsubgraph "},
    {"; every goal steers round planets by itself", " obstacleavoidance avoidobstacles "},
};
/* clang-format on */

typedef struct word {
    char text[TF_LONGEST_SUGGESTION + 3];
} word;

/* "max_speed" and "maxSpeed" become " maxspeed ". The affixes of class names go too, so that
 * "BTSelector" and "PursuitBehavior" become " selector " and " pursuit ". */
static word normalise(const char *typed)
{
    static const char *const suffixes[] = {"behavior", "behaviour", "node", "goal", "weight"};
    word normal = {" "};
    size_t length = 1;
    typed += strncmp(typed, "BT", 2) == 0 && typed[2] ? 2 : 0;
    for (; *typed && length <= TF_LONGEST_SUGGESTION; typed++)
        if (!strchr("_- ", *typed))
            normal.text[length++] = tf_lower(*typed);
    for (int i = 0; i < TF_COUNT_OF(suffixes); i++)
        if (length > strlen(suffixes[i]) + 1 && tf_ends_with(normal.text, suffixes[i]))
            normal.text[length -= strlen(suffixes[i])] = '\0';
    normal.text[length] = ' ';
    normal.text[length + 1] = '\0';
    return normal;
}

static bool means(const char *typed, const char *known)
{
    word theirs = normalise(typed);
    for (int i = 0; i < TF_COUNT_OF(SYNONYMS); i++)
        if (strcmp(SYNONYMS[i].ours, known) == 0 && strstr(SYNONYMS[i].theirs, theirs.text))
            return true;
    return strcmp(theirs.text, normalise(known).text) == 0;
}

tf_suggestion tf_suggest_keyword(const char *typed)
{
    return (tf_suggestion){.typed = typed, .means = means};
}

const char *tf_advice_on_foreign_node(const char *typed)
{
    for (int i = 0; i < TF_COUNT_OF(NO_COUNTERPART); i++)
        if (strstr(NO_COUNTERPART[i].theirs, normalise(typed).text))
            return NO_COUNTERPART[i].ours;
    return NULL;
}
