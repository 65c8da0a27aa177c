/* A save leaves who may use a file as it was. Other users' files can be made only by root. */
#define _DEFAULT_SOURCE /* NOLINT: the C library's name, for setgroups */

#include <grp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "platform/platform.h"
#include "support/programs.h"

enum {
    OWNER = 61001,
    COLLEAGUE = 61002,
    TEAM = 61010, /* a group, which only COLLEAGUE is in */
};

static const char PATH[] = "shared/a.yaml";
static const char OLD[] = "world: {size: [300, 300]}\n";

static char synced[8]; /* 'f' for each file that was synced, and 'd' for each folder */
static int syncs_until_full_disk = -1;

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names */
int __real_fsync(int file);

int __wrap_fsync(int file)
{
    struct stat status;
    if (fstat(file, &status) == 0 && strlen(synced) < sizeof synced - 1)
        synced[strlen(synced)] = S_ISDIR(status.st_mode) ? 'd' : 'f';
    if (syncs_until_full_disk >= 0 && syncs_until_full_disk-- == 0) {
        signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){sizeof OLD + 2, sizeof OLD + 2});
    }
    return __real_fsync(file);
}
/* NOLINTEND(clang-diagnostic-reserved-identifier) */

/* Makes `PATH` anew, as OWNER's and TEAM's, then runs `script` with the path as $1. */
static void prepare(const char *script)
{
    if (geteuid() != 0)
        skip();
    shell("chmod 755 .; rm -rf shared; mkdir -m 777 shared");
    write_file(PATH, OLD);
    if (chown(PATH, OWNER, TEAM) != 0 || setxattr(PATH, "user.note", "mine", 4, 0) != 0)
        skip();
    outcome result = shell(script, PATH);
    if (strstr(result.err, "Operation not supported"))
        skip();
    require(result.status == 0, "%s", result.err);
}

static bool save_as(unsigned user, const char *contents)
{
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        if (setgroups(user == COLLEAGUE, &(gid_t){TEAM}) != 0 || setgid(user) != 0 ||
            setuid(user) != 0)
            _exit(2);
        tf_text text = {0};
        tf_text_add(&text, contents);
        _exit(!tf_save_file(PATH, &text, tf_diagnostics_create()));
    }
    int status = wait_for_program(child);
    assert_in_range(status, 0, 1);
    return status == 0;
}

static tf_text describe_access(void)
{
    char note[8] = {0};
    tf_text text = {0};
    getxattr(PATH, "user.note", note, sizeof note - 1);
    outcome result = shell("ls -A shared; stat -c %a \"$1\"; getfacl -n \"$1\"", PATH);
    assert_int_equal(result.status, 0);
    tf_text_format(&text, "%s%s", result.out, note);
    return text;
}

static void expect_same_access_after_save(unsigned user)
{
    static const char *const contents[] = {"# longer\nworld: {size: [3000, 3000]}\n", "short\n"};
    tf_text before = describe_access();
    for (int i = 0; i < TF_COUNT_OF(contents); i++) {
        assert_true(save_as(user, contents[i]));
        assert_string_equal(read_file(PATH), contents[i]);
        tf_text after = describe_access();
        assert_string_equal(after.items, before.items);
        TF_RELEASE(after);
    }
    TF_RELEASE(before);
}

TEST(root_keeps_the_owner_group_mode_and_attributes)
{
    prepare("chmod 2640 \"$1\"");
    expect_same_access_after_save(0);
}

TEST(a_group_member_keeps_the_owner_and_the_group)
{
    prepare("chmod 660 \"$1\"");
    expect_same_access_after_save(COLLEAGUE);
    prepare("chmod 660 \"$1\"; chmod +t shared");
    expect_same_access_after_save(COLLEAGUE);
}

TEST(an_owner_outside_the_group_does_not_open_the_file_to_another_group)
{
    prepare("chmod 640 \"$1\"");
    expect_same_access_after_save(OWNER);
}

TEST(an_acl_is_kept_whoever_saves)
{
    const unsigned users[] = {0, OWNER, COLLEAGUE};
    for (int i = 0; i < TF_COUNT_OF(users); i++) {
        prepare("chgrp 61001 \"$1\"; setfacl -m u:61002:rw,u:61003:-,g::-,o::r \"$1\"");
        expect_same_access_after_save(users[i]);
    }
}

TEST(a_folders_default_acl_goes_only_to_new_files)
{
    prepare("chgrp 61001 \"$1\"; chmod 640 \"$1\"; setfacl -d -m u:61003:rw shared");
    expect_same_access_after_save(OWNER);
    unlink(PATH);
    assert_true(save_as(OWNER, OLD));
    assert_contains(shell("getfacl -n \"$1\"", PATH).out, "user:61003:rw-\n");
}

TEST(one_who_may_only_read_cannot_save)
{
    prepare("chmod 640 \"$1\"");
    assert_false(save_as(COLLEAGUE, "short\n"));
    assert_string_equal(read_file(PATH), OLD);
}

TEST(a_disk_that_fills_while_anothers_file_is_saved_leaves_it_whole)
{
    prepare("chmod 660 \"$1\"");
    syncs_until_full_disk = 0;
    bool saved = save_as(COLLEAGUE, "# longer\nworld: {size: [3000, 3000]}\n");
    syncs_until_full_disk = -1;
    assert_false(saved);
    assert_string_equal(read_file(PATH), OLD);
    assert_string_equal(shell("ls -A shared").out, "a.yaml\n");
}

TEST(the_file_is_synced_and_then_its_folder)
{
    write_file("here.yaml", OLD);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    memset(synced, 0, sizeof synced);
    assert_true(tf_save_file("here.yaml", &(tf_text){0}, diagnostics));
    assert_true(tf_save_file("./new.yaml", &(tf_text){0}, diagnostics));
    assert_string_equal(synced, "fdfd");
    tf_diagnostics_destroy(diagnostics);
}

TEST(every_command_that_writes_keeps_the_access)
{
    static const char *const commands[] = {
        "set \"$1\" seed=2", "run in.yaml --ticks 1 --record \"$1\"",
        "run in.yaml --ticks 1 --trace \"$1\"", "schema -o \"$1\"",
        "skirmish --seed 1 --force -o \"$1\""};
    prepare("setfacl -m u:61002:rw,g::-,o::- \"$1\"; cp \"$1\" in.yaml");
    tf_text before = describe_access();
    for (int i = 0; i < TF_COUNT_OF(commands); i++) {
        char script[200];
        snprintf(script, sizeof script, "cp \"$1\" old; \"$0\" %s; ! cmp old \"$1\"", commands[i]);
        assert_int_equal(shell(script, PATH).status, 0);
        tf_text after = describe_access();
        assert_string_equal(after.items, before.items);
        TF_RELEASE(after);
    }
    TF_RELEASE(before);
}

TEST(a_trace_that_cannot_be_finished_leaves_the_earlier_one)
{
    write_file("earlier.json", "{}");
    outcome result = shell("ulimit -f 1; \"$0\" run demo --no-events --trace earlier.json");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "it is as it was");
    assert_string_equal(read_file("earlier.json"), "{}");
}

RUN_TESTS(T(root_keeps_the_owner_group_mode_and_attributes),
          T(a_group_member_keeps_the_owner_and_the_group),
          T(an_owner_outside_the_group_does_not_open_the_file_to_another_group),
          T(an_acl_is_kept_whoever_saves), T(a_folders_default_acl_goes_only_to_new_files),
          T(one_who_may_only_read_cannot_save),
          T(a_disk_that_fills_while_anothers_file_is_saved_leaves_it_whole),
          T(the_file_is_synced_and_then_its_folder), T(every_command_that_writes_keeps_the_access),
          T(a_trace_that_cannot_be_finished_leaves_the_earlier_one))
