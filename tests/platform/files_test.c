/* What every port must do with files and folders. */
#include "platform/platform.h"
#include "support/programs.h"

TEST(a_path_is_told_by_its_kind)
{
    write_file("five é", "12345");
    tf_make_folders_for("outer/inner/file");
    assert_int_equal(tf_file_info_of("five é").kind, TF_FILE_REGULAR);
    assert_int_equal(tf_file_info_of("five é").size, 5);
    assert_int_equal(tf_file_info_of("outer/inner").kind, TF_FILE_FOLDER);
    assert_int_equal(tf_file_info_of("outer/inner/file").kind, TF_FILE_MISSING);
    assert_true(tf_file_exists("outer"));
    assert_true(tf_file_remove("five é"));
    assert_false(tf_file_exists("five é"));
}

TEST(renaming_replaces_a_file_and_changes_its_stamp)
{
    write_file("old", "one");
    write_file("new", "two");
    assert_true(tf_is_same_file("old", "./old"));
    assert_false(tf_is_same_file("old", "new"));
    uint64_t stamp = tf_file_info_of("old").stamp;
    assert_string_equal(read_file("old"), "one");
    assert_int_equal(tf_file_info_of("old").stamp, stamp);
    assert_true(tf_file_rename("new", "old"));
    assert_string_equal(read_file("old"), "two");
    assert_int_not_equal(tf_file_info_of("old").stamp, stamp);
}

TEST(a_folder_lists_only_what_is_in_it)
{
    write_file("not listed", "");
    tf_make_folders_for("listed/é.yaml");
    write_file("listed/é.yaml", "");
    tf_arena arena = {0};
    tf_strings names = tf_list_folder("listed", &arena);
    assert_int_equal(names.count, 1);
    assert_string_equal(names.items[0], "é.yaml");
    assert_int_equal(tf_list_folder("missing", &arena).count, 0);
    TF_RELEASE(names);
    tf_arena_release(&arena);
}

TEST(appending_goes_on_from_where_a_file_was_cut)
{
    write_file("rows", "one\ntw");
    FILE *file = tf_file_open("rows", "a+b");
    assert_true(tf_file_try_lock(file));
    assert_true(tf_file_truncate(file, 4));
    fputs("three\n", file);
    fclose(file);
    assert_string_equal(read_file("rows"), "one\nthree\n");
}

RUN_TESTS(T(a_path_is_told_by_its_kind), T(renaming_replaces_a_file_and_changes_its_stamp),
          T(a_folder_lists_only_what_is_in_it), T(appending_goes_on_from_where_a_file_was_cut))
