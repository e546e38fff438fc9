/* A part's own grips, and a drag in which the held step goes ahead of the drawing. */
#include "tests/support/desk.h"
#include "tests/support/near.h"
#include "tests/support/scratch.h"

#define SCENERY                                                                                              \
    "width = 3600\ns = part(\"section-any\", at: (9000, 0), width: width)\nfar = circle((-5000, 0), width)"

static void move_to(const Desk *desk, double x)
{
    adit_editor_move(desk->editor, &(AditCursor){{x, 0}, DESK_REACH});
}

static Desk *hold_wall(void)
{
    Desk *desk = desk_new(SCENERY);
    desk_do(desk, "[10800,900] [10800,0] ~11000,0");
    assert_near(number_of(desk->document, "far.radius"), 4000);
    adit_editor_let_drag_lead(desk->editor);
    move_to(desk, 11200);
    return desk;
}

static double rightmost_in_overlay(const Desk *desk)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){1e-3, 2.5});
    adit_editor_draw(desk->editor, adit_box_around((AditVector){0, 0}, 1e5), list);
    return adit_display_list_bounds(list).high.x;
}

static void the_drawing_catches_up(void)
{
    g_autoptr(Desk) desk = hold_wall();
    assert_near(number_of(desk->document, "far.radius"), 4000);
    assert_within(rightmost_in_overlay(desk), 11200 + 100 + 75, 1); /* The lining and the overbreak */
    g_assert_cmpstr(adit_editor_prompt(desk->editor)->hint, ==, "width = 4400");
    adit_editor_catch_up(desk->editor);
    assert_near(number_of(desk->document, "far.radius"), 4400);
    desk_do(desk, "[11300,0]");
    assert_near(number_of(desk->document, "far.radius"), 4600);
    desk_do(desk, "undo");
    assert_near(number_of(desk->document, "far.radius"), 3600);
}

static void typing_and_escape_overrule_it(void)
{
    g_autoptr(Desk) typed = hold_wall(), escaped = hold_wall();
    desk_do(typed, "5100");
    assert_near(number_of(typed->document, "far.radius"), 5100);
    desk_do(escaped, "esc");
    adit_editor_catch_up(escaped->editor);
    assert_near(number_of(escaped->document, "far.radius"), 3600);
}

/* The approach's wall also moves with the main road's widths, and leaps with the hand. */
static void a_grip_changes_the_size_nearest_to_it(void)
{
    g_autoptr(Desk) desk =
        desk_new("j = part(\"junction-single\", b2: 1370, B2: 2300, B1: 2600, right_hand: 0)");
    desk_do(desk, "[-800,1670] -1500,1670>-1500,1970");
    assert_near(number_of(desk->document, "j.B1"), 2900);
    assert_near(number_of(desk->document, "j.B2 + j.b2"), 2300 + 1370);
}

static void a_size_that_was_not_given_is_dragged_too(void)
{
    g_autoptr(Desk) desk = desk_new("s = part(\"section-semicircle\")");
    desk_do(desk, "[1800,900] 1800,1800>1800,2300 1800,0>2100,0");
    assert_within(number_of(desk->document, "s.opening.area"), 4200 * 2300 + G_PI * 2100 * 2100 / 2, 1e-3);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/leading/catch-up", the_drawing_catches_up);
    g_test_add_func("/leading/overruled", typing_and_escape_overrule_it);
    g_test_add_func("/leading/nearest", a_grip_changes_the_size_nearest_to_it);
    g_test_add_func("/leading/omitted", a_size_that_was_not_given_is_dragged_too);
    return run_tests_in_scratch();
}
