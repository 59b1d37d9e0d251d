#include "src/io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "models/memory.h"

enum { NAME_ATTEMPTS = 100, TEMPORARY_NAME_SIZE = 48 };

/* As in `-o /dev/stdout >> log`, where replacing the file would lose what is in it. */
static bool is_standard_output(const struct stat *file) {
    struct stat out;
    return fstat(STDOUT_FILENO, &out) == 0 && out.st_dev == file->st_dev &&
           out.st_ino == file->st_ino;
}

/* A new file in the folder of output->path, with the permissions that the umask gives. */
static int create_temporary(Output *output) {
    const char *slash = strrchr(output->path, '/');
    const size_t folder = slash ? (size_t)(slash + 1 - output->path) : 0;
    char *name = NEW(char, folder + TEMPORARY_NAME_SIZE);
    memcpy(name, output->path, folder);
    int descriptor = -1;
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        snprintf(name + folder, TEMPORARY_NAME_SIZE, ".owap-%ld-%d.tmp", (long)getpid(), attempt);
        descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST)
            break;
    }
    if (descriptor >= 0)
        output->temporary = name;
    else
        free(name);
    return descriptor;
}

static FILE *open_temporary(Output *output, const struct stat *old) {
    if (old && access(output->path, W_OK) != 0)
        return NULL;
    const int descriptor = create_temporary(output);
    if (descriptor < 0)
        return NULL;
    if (old)
        fchmod(descriptor, old->st_mode & 0777); /* some file systems have no modes */
    FILE *stream = fdopen(descriptor, "w");
    if (!stream)
        close(descriptor);
    return stream;
}

static bool give_up(Output *output, const char *path, Error *error) {
    error_failure(error, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
    output_abandon(output);
    return false;
}

bool output_open(Output *output, const char *path, Error *error) {
    *output = (Output){0};
    if (!*path)
        return error_input(error, "the name of the file to write is empty");
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    const bool direct = exists && (!S_ISREG(old.st_mode) || is_standard_output(&old));
    /* A symbolic link stays one, and its target is replaced. */
    const bool is_link = exists && !direct && readlink(path, (char[1]){0}, 1) > 0;
    output->path = is_link ? realpath(path, NULL) : memory_copy_text(path);
    if (output->path)
        output->stream = direct ? fopen(path, "a") : open_temporary(output, exists ? &old : NULL);
    return output->stream || give_up(output, path, error);
}

static bool finish(Output *output) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return false;
    if (output->temporary && fsync(fileno(output->stream)) != 0 && errno != EINVAL)
        return false;
    FILE *stream = output->stream;
    output->stream = NULL;
    return fclose(stream) == 0 &&
           (!output->temporary || rename(output->temporary, output->path) == 0);
}

bool output_commit(Output *output, Error *error) {
    if (!finish(output))
        return give_up(output, output->path, error);
    free(output->temporary);
    free(output->path);
    *output = (Output){0};
    return true;
}

void output_abandon(Output *output) {
    if (output->stream)
        fclose(output->stream);
    if (output->temporary)
        unlink(output->temporary);
    free(output->temporary);
    free(output->path);
    *output = (Output){0};
}
