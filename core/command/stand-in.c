/* A document round a replica. Like an undo, it swaps records and then solves them as they stand. */
#include "core/command/stand-in.h"

#include "core/command/document-private.h"
#include "core/model/replica.h"

struct AditStandIn {
    AditDocument *document;
    guint32 revision; /* The original's, when it was last followed */
};

AditStandIn *adit_stand_in_new(void)
{
    AditStandIn *stand_in = g_new(AditStandIn, 1);
    *stand_in = (AditStandIn){adit_document_new(NULL)};
    return stand_in;
}

void adit_stand_in_free(AditStandIn *stand_in)
{
    adit_document_free(stand_in->document);
    g_free(stand_in);
}

void adit_stand_in_follow(AditStandIn *stand_in, const AditDocument *original)
{
    AditLoader loader = original->loader;
    loader.document = stand_in->document;
    adit_document_set_loader(stand_in->document, &loader);
    adit_replica_catch_up(stand_in->document->drawing, original->drawing, stand_in->revision);
    stand_in->revision = adit_drawing_revision(original->drawing);
}

AditDocument *adit_stand_in_solve(AditStandIn *stand_in)
{
    adit_document_solve_as_read(stand_in->document, NULL);
    adit_document_publish(stand_in->document);
    return stand_in->document;
}
