/* adit: the window. */
#include "app/installation.h"
#include "ui/shell/application.h"

int main(int argc, char **argv)
{
    adit_program_init();
    g_autofree char *manual = adit_shipped_path("adit/html", "manual/html");
    g_autoptr(AditApplication) application = adit_application_new(manual);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
