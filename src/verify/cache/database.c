/* The rollback journal is used rather than WAL: every worker opens the file anew, most only read,
 * and so they create no files and work on a read-only or a network disk. Nothing is synced: the
 * journal covers a killed process, and the checksums cover a lost machine. */
#include "verify/cache/database.h"

#include "base/folder.h"
#include "base/vector.h"

#include <sqlite3.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    FORMAT_VERSION = 1,
    APPLICATION_ID = 0x426f686e, /* "Bohn" */
    APPLICATION_ID_OFFSET = 68,  /* in the header of an SQLite file */
    PAGES_IN_A_MEGABYTE = 256,
    BUSY_MILLISECONDS = 400,
    CHECKSUM_SIZE = 8,
    MOST_EVICTIONS = 4,
};

static const char not_ours[] = "the file is not a cache of Bohne's";

typedef struct {
    Digest key;
    const char *text;
} Entry;

struct Database {
    Arena *arena;
    const char *path;
    long pages; /* the bound, or 0 */
    sqlite3 *connection;
    sqlite3_stmt *select;
    int trouble; /* after any, the file is not touched again */
    VECTOR(Entry) pending;
};

static int execute(const Database *database, const char *statements)
{
    return sqlite3_exec(database->connection, statements, NULL, NULL, NULL);
}

static int prepare(const Database *database, const char *text, sqlite3_stmt **statement)
{
    return sqlite3_prepare_v2(database->connection, text, -1, statement, NULL);
}

static int read_number(const Database *database, const char *query, int *number)
{
    sqlite3_stmt *statement = NULL;
    int status = prepare(database, query, &statement);
    if (status == SQLITE_OK && sqlite3_step(statement) == SQLITE_ROW)
        *number = sqlite3_column_int(statement, 0);
    return status == SQLITE_OK ? sqlite3_finalize(statement) : status;
}

/* Under the write lock, as another process may be doing the same. */
static int lay_out(const Database *database)
{
    int application = 0;
    int version = 0;
    int tables = 0;
    int status = execute(database, "BEGIN IMMEDIATE");
    status = status ? status : read_number(database, "PRAGMA application_id", &application);
    status = status ? status : read_number(database, "PRAGMA user_version", &version);
    status = status ? status : read_number(database, "SELECT count(*) FROM sqlite_master", &tables);
    if (status == SQLITE_OK && application != APPLICATION_ID && (application || tables))
        return SQLITE_NOTADB;
    if (status == SQLITE_OK && (version != FORMAT_VERSION || !application))
        status = execute(database,
                         arena_format(database->arena,
                                      "DROP TABLE IF EXISTS entries;"
                                      "CREATE TABLE entries (key BLOB UNIQUE, sum BLOB, text TEXT);"
                                      "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                      APPLICATION_ID, FORMAT_VERSION));
    return status ? status : execute(database, "COMMIT");
}

static int connect_to_file(Database *database)
{
    int application = 0;
    int version = 0;
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX;
    int status = sqlite3_open_v2(database->path, &database->connection, flags, NULL);
    status = status ? status : sqlite3_busy_timeout(database->connection, BUSY_MILLISECONDS);
    status = status ? status : execute(database, "PRAGMA synchronous = OFF");
    status = status ? status : read_number(database, "PRAGMA application_id", &application);
    status = status ? status : read_number(database, "PRAGMA user_version", &version);
    if (status == SQLITE_OK && (application != APPLICATION_ID || version != FORMAT_VERSION))
        status = lay_out(database);
    return status ? status
                  : prepare(database, "SELECT sum, text FROM entries WHERE key = ?",
                            &database->select);
}

/* A file that is nothing but zeros holds nothing of the user's: a crash leaves such a one. */
static bool is_ours(const char *path)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    char mark[4] = "";
    int byte = 0;
    while (!byte)
        byte = getc(file);
    bool has_mark = fseek(file, APPLICATION_ID_OFFSET, SEEK_SET) == 0 &&
                    fread(mark, sizeof mark, 1, file) && memcmp(mark, "Bohn", sizeof mark) == 0;
    bool is_zeroed = byte == EOF && !ferror(file);
    fclose(file);
    return has_mark || is_zeroed;
}

/* Returns whether it removed the file, because that is ours and damaged. */
static bool disconnect(Database *database)
{
    sqlite3_finalize(database->select);
    sqlite3_close(database->connection);
    database->select = NULL;
    database->connection = NULL;
    int trouble = database->trouble;
    bool is_damaged =
        trouble == SQLITE_CORRUPT || trouble == SQLITE_NOTADB || trouble == SQLITE_ERROR;
    return is_damaged && is_ours(database->path) && unlink(database->path) == 0;
}

Database *database_open(Arena *arena, const char *path, long megabytes, const char **problem)
{
    Database *database = NEW(arena, Database);
    /* To SQLite, names such as ":memory:" and "file:..." are no plain paths. */
    database->path = path[0] == '/' ? path : arena_format(arena, "./%s", path);
    database->arena = arena;
    database->pages = megabytes * PAGES_IN_A_MEGABYTE;
    struct stat status;
    if (stat(path, &status) != 0) {
        size_t folder_length = (size_t)(strrchr(database->path, '/') - database->path);
        make_folders(arena_string(arena, database->path, folder_length));
    } else if (!S_ISREG(status.st_mode) || status.st_size == 1) { /* SQLite takes that for empty */
        *problem = not_ours;
        return NULL;
    }
    for (int tries = 0; tries < 2; tries++) {
        database->trouble = connect_to_file(database);
        if (database->trouble == SQLITE_OK)
            return database;
        if (!disconnect(database))
            break;
    }
    *problem = database->trouble == SQLITE_NOTADB ? not_ours : sqlite3_errstr(database->trouble);
    return NULL;
}

static Digest checksum(const Digest *key, const char *text)
{
    Digester digester = digest_start();
    digest_bytes(&digester, key, sizeof *key);
    digest_string(&digester, text);
    return digest_end(digester);
}

const char *database_get(Database *database, Arena *arena, const Digest *key)
{
    if (database->trouble)
        return NULL;
    sqlite3_stmt *select = database->select;
    const char *found = NULL;
    sqlite3_bind_blob(select, 1, key, sizeof *key, SQLITE_STATIC);
    if (sqlite3_step(select) == SQLITE_ROW) {
        const void *sum = sqlite3_column_blob(select, 0);
        const char *text = (const char *)sqlite3_column_text(select, 1);
        Digest expected = checksum(key, text);
        if (text && sqlite3_column_bytes(select, 0) == CHECKSUM_SIZE &&
            memcmp(sum, expected.bytes, CHECKSUM_SIZE) == 0)
            found = arena_string(arena, text, strlen(text));
    }
    database->trouble = sqlite3_reset(select);
    return found;
}

void database_put(Database *database, const Digest *key, const char *text)
{
    Entry entry = {*key, arena_string(database->arena, text, strlen(text))};
    PUSH(database->arena, &database->pending, entry);
}

static int insert_pending(const Database *database)
{
    sqlite3_stmt *insert = NULL;
    int status = execute(database, "BEGIN IMMEDIATE");
    status = status ? status : prepare(database, "REPLACE INTO entries VALUES (?, ?, ?)", &insert);
    for (size_t i = 0; i < database->pending.count && status == SQLITE_OK; i++) {
        const Entry *entry = &database->pending.items[i];
        Digest sum = checksum(&entry->key, entry->text);
        sqlite3_bind_blob(insert, 1, &entry->key, sizeof entry->key, SQLITE_STATIC);
        sqlite3_bind_blob(insert, 2, &sum, CHECKSUM_SIZE, SQLITE_STATIC);
        sqlite3_bind_text(insert, 3, entry->text, -1, SQLITE_STATIC);
        sqlite3_step(insert);
        status = sqlite3_reset(insert);
    }
    sqlite3_finalize(insert);
    status = status ? status : execute(database, "COMMIT");
    if (status)
        execute(database, "ROLLBACK");
    return status;
}

static int drop_older_half(const Database *database)
{
    return execute(database, "DELETE FROM entries WHERE rowid IN (SELECT rowid FROM entries "
                             "ORDER BY rowid LIMIT (SELECT (count(*) + 1) / 2 FROM entries))");
}

/* A file that was made under a larger bound starts anew. */
static int apply_bound(const Database *database)
{
    int pages = 0;
    const char *bound =
        arena_format(database->arena, "PRAGMA max_page_count = %ld", database->pages);
    int status = read_number(database, bound, &pages);
    if (status || pages <= database->pages)
        return status;
    status = execute(database, "DELETE FROM entries; VACUUM");
    return status ? status : execute(database, bound);
}

static int write_pending(const Database *database)
{
    int status = database->pages ? apply_bound(database) : SQLITE_OK;
    status = status ? status : insert_pending(database);
    for (int i = 0; i < MOST_EVICTIONS && status == SQLITE_FULL; i++) {
        status = drop_older_half(database);
        status = status ? status : insert_pending(database);
    }
    return status;
}

void database_close(Database *database)
{
    if (!database->trouble && database->pending.count)
        database->trouble = write_pending(database);
    disconnect(database);
}
