/* A user's MathProg, CPLEX LP or MPS model, read by GLPK. GLPK aborts on errors and cannot be
 * interrupted, and MathProg can write files, so the reading is done by a child process that is
 * unable to open any. The caller owns the model that comes back. */
#ifndef SRC_LP_MODEL_FILE_H
#define SRC_LP_MODEL_FILE_H

#include "models/message.h"
#include "models/problem.h"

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

/* An error names the file and, where there is one, the line. */
bool model_file_read(const ModelSource *source, UserModel *model, Notes *notes, Error *error);

#endif
