/* A summary as tables. The models of a sheet are set a few to a table, as the paper sets them, and
 * the best figure of each row is marked among all of them. */
#ifndef SRC_STUDY_TABLES_H
#define SRC_STUDY_TABLES_H

#include "src/study/summary.h"

/* A table is wider than `columns` only if it has just one model. */
void tables_write_text(FILE *out, const Summary *summary, int columns, bool ascii);
void tables_write_markdown(FILE *out, const Summary *summary);
void tables_write_latex(FILE *out, const Summary *summary);

/* A row for each class and model, with the figures in full. */
void tables_write_csv(FILE *out, const Summary *summary);

#endif
