# The built-in named goals. A level's own `goals` are written in just this way.

seek:
  params: {target: random}
  do:
    sequence: [{go_to: $target}, return]

wander_till_los:
  params: [target]
  do:
    sequence:
      - until:
          when: {sees: $target}
          do: wander
          # A target that is walled off may still show through a gap, so it gets some time too.
          fail_when:
            any:
              - all: [{after: 30}, {not: {can_reach: $target}}]
              - after: 600
      - return

destroy_terrain:
  params: {target: random}
  planet: $target  # chosen once, so that both steps mean the same planet
  do:
    sequence: [{go_to: $planet}, {dig: $planet}, return]

post:
  params: [target]
  do:
    sequence: [{go_to: $target}, rest]
