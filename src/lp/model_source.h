/* The text of a user's model, and what is needed to read it. It borrows everything. */
#ifndef SRC_LP_MODEL_SOURCE_H
#define SRC_LP_MODEL_SOURCE_H

#include <stdbool.h>

typedef enum { LANGUAGE_MATHPROG, LANGUAGE_LP, LANGUAGE_MPS } ModelLanguage;

typedef struct {
    const char *name; /* for messages */
    const char *text;
} ModelText;

typedef struct {
    ModelLanguage language;
    ModelText model;
    ModelText data;       /* replaces a MathProg model's own data section; its text may be NULL */
    const char *outcomes; /* the prefix of the rows or columns that are the costs; may be NULL */
    bool (*carry_on)(void *context); /* may be NULL; false cancels the reading */
    void *context;
} ModelSource;

#endif
