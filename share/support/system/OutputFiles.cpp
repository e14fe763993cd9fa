#include "support/system/Files.hpp"

#include "support/Contains.hpp"
#include "support/diagnostics/Failure.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <list>
#include <optional>
#include <set>

namespace cibolo {
namespace {

namespace fs = std::filesystem;

/// Writes the text and closes the descriptor. Gives 0, or the number of the error.
int writeAndClose(int descriptor, std::string_view text) {
    if (descriptor < 0) return errno;
    int error = 0;
    while (!text.empty() && error == 0) {
        const ssize_t written = write(descriptor, text.data(), text.size());
        if (written >= 0)
            text.remove_prefix(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            error = errno;
    }
    if (close(descriptor) != 0 && error == 0) error = errno;
    return error;
}

void fill(int descriptor, const OutputFile& file) {
    if (const int error = writeAndClose(descriptor, file.text)) failToWrite(file.path, error);
}

/// The folder, with its links resolved, if the path is an entry in some process's table of descriptors.
std::optional<fs::path> descriptorFolderOf(const fs::path& path) {
    std::error_code error;
    const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
    const bool isTable = folder == "/dev/fd" || (folder.string().starts_with("/proc/") && folder.filename() == "fd");
    return isTable ? std::optional(folder) : std::nullopt;
}

/// The file that a chain of links ends at, whether or not it exists yet. An open descriptor ends the chain.
fs::path followLinks(const std::string& given) {
    constexpr int longestChain = 40;
    fs::path path = given;
    std::error_code error;
    for (int links = 0; fs::is_symlink(path, error) && !descriptorFolderOf(path); ++links) {
        if (links == longestChain) failToWrite(given, ELOOP);
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

/// A device, a pipe or an open descriptor cannot be replaced by renaming.
bool isStream(const std::string& path) {
    std::error_code error;
    return path == "-" || descriptorFolderOf(followLinks(path)) || fs::is_other(fs::status(path, error));
}

/// One of our own descriptors is shared, so that whoever writes to it next goes on from where we stop.
int openStream(const std::string& given) {
    const fs::path path = followLinks(given);
    const std::string folder = descriptorFolderOf(path).value_or("");
    const std::string name = path.filename();
    int descriptor = -1;
    const char* const end = name.data() + name.size();
    const bool isNumber = std::from_chars(name.data(), end, descriptor).ptr == end;
    const bool isOurs = folder == "/dev/fd" || folder.starts_with(fmt::format("/proc/{}/", getpid()));
    return isNumber && isOurs ? dup(descriptor) : open(given.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
}

/// Renaming would replace even a read-only file, so that is asked about first.
void refuseUnwritable(const std::string& path) {
    std::error_code error;
    if (fs::is_directory(path, error)) failToWrite(path, EISDIR);
    if (faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0 && errno != ENOENT) failToWrite(path);
}

/// New text for a file. It waits under a temporary name beside the old, and can be taken back until it is kept.
/// Where the folder takes no new name, the old file is written over instead.
class StagedFile {
public:
    explicit StagedFile(const OutputFile& file) : file_(file), destination_(followLinks(file.path)) {
        std::error_code error;
        oldTime_ = fs::last_write_time(destination_, error);
        existed_ = !error;
    }
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile() {
        if (!temporary_.empty()) unlink(temporary_.c_str());
        if (mustBeRestored_) restore();
    }

    void write() {
        std::error_code error;
        if (destination_.has_parent_path()) fs::create_directories(destination_.parent_path(), error);
        int descriptor = -1;
        for (std::size_t attempt = 0; descriptor < 0; ++attempt) {
            const fs::path name = destination_.parent_path() / fmt::format(".cibolo-{}-{}.tmp", getpid(), attempt);
            descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            if (descriptor >= 0)
                temporary_ = name;
            else if (existed_ && (errno == EACCES || errno == EPERM || errno == EROFS))
                return;
            else if (errno != EEXIST)
                failToWrite(file_.path);
        }
        struct stat old {};
        if (stat(destination_.c_str(), &old) == 0) fchmod(descriptor, old.st_mode & 0777U);
        fill(descriptor, file_);
    }

    void putInPlace() {
        // An open file outlives its name, so the old text need be read only if it is wanted.
        oldFile_.open(destination_, std::ios::binary);
        if (!temporary_.empty() && std::rename(temporary_.c_str(), destination_.c_str()) == 0) {
            temporary_.clear();
            mustBeRestored_ = true;
            return;
        }
        if (!existed_) failToWrite(file_.path);
        readOldText();
        mustBeRestored_ = true;
        fill(openToOverwrite(), file_);
    }

    void keep() { mustBeRestored_ = false; }

private:
    int openToOverwrite() const { return open(destination_.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC); }

    void readOldText() {
        if (!oldFile_.is_open()) return;
        oldText_.assign(std::istreambuf_iterator<char>(oldFile_), {});
        oldFile_.close();
    }

    /// With the old time, so that make does not take the file for up to date.
    void restore() {
        if (!existed_) {
            unlink(destination_.c_str());
            return;
        }
        readOldText();
        writeAndClose(openToOverwrite(), oldText_);
        std::error_code error;
        fs::last_write_time(destination_, oldTime_, error);
    }

    const OutputFile& file_;
    fs::path destination_;
    fs::path temporary_;
    bool existed_ = false;
    bool mustBeRestored_ = false;
    fs::file_time_type oldTime_;
    std::ifstream oldFile_;
    std::string oldText_;
};

/// Holds back Ctrl-C and its kind, so that they leave neither temporary files nor half of the outputs renewed.
class SignalsHeld {
public:
    SignalsHeld() {
        sigset_t held;
        sigemptyset(&held);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&held, signal);
        pthread_sigmask(SIG_BLOCK, &held, &before_);
    }
    SignalsHeld(const SignalsHeld&) = delete;
    SignalsHeld& operator=(const SignalsHeld&) = delete;
    ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

void refuseClashes(const OutputFiles& files, const std::vector<std::string>& inputs) {
    std::set<fs::path> destinations;
    std::error_code error;
    for (const OutputFile& file : files) {
        if (isStream(file.path)) continue;
        for (const std::string& input : inputs)
            if (fs::equivalent(file.path, input, error))
                throw IoError(fmt::format("refusing to overwrite the input {}; name another output", input));
        const bool isUsers = !file.signature.empty() && fs::is_regular_file(file.path, error) &&
                             fs::file_size(file.path, error) > 0 && !contains(readBytes(file.path), file.signature);
        if (isUsers)
            throw IoError(fmt::format("refusing to overwrite {}, which was not generated; rename it, or use --out-dir",
                                      file.path));
        const fs::path destination = fs::weakly_canonical(fs::absolute(followLinks(file.path), error), error);
        if (!error && !destinations.insert(destination).second)
            throw IoError(fmt::format("two outputs would both be written to {}", file.path));
    }
}

/// A file that cannot be read counts as changed.
bool isUnchanged(const OutputFile& file) {
    std::error_code error;
    if (fs::file_size(file.path, error) != file.text.size()) return false;
    std::ifstream old(file.path, std::ios::binary);
    return old && std::string(std::istreambuf_iterator<char>(old), {}) == file.text;
}

} // namespace

void failToWrite(const std::string& path, int error) {
    throw IoError(fmt::format("cannot write {}: {}", path, std::strerror(error)));
}

void writeOutputs(const OutputFiles& files, const std::vector<std::string>& inputs, UnchangedFiles unchanged) {
    refuseClashes(files, inputs);
    std::vector<const OutputFile*> streams;
    std::vector<const OutputFile*> ordinary;
    for (const OutputFile& file : files) {
        if (isStream(file.path))
            streams.push_back(&file);
        else if (unchanged == UnchangedFiles::Rewrite || !isUnchanged(file))
            ordinary.push_back(&file);
    }
    for (const OutputFile* file : ordinary) refuseUnwritable(file->path);
    // Streams go first: they may block for ever, which must stay open to Ctrl-C.
    for (const OutputFile* file : streams) {
        if (file->path == "-")
            writeStandardOutput(file->text);
        else
            fill(openStream(file->path), *file);
    }
    const SignalsHeld held;
    std::list<StagedFile> staged;
    for (const OutputFile* file : ordinary) staged.emplace_back(*file).write();
    for (StagedFile& file : staged) file.putInPlace();
    for (StagedFile& file : staged) file.keep();
}

void writeStandardOutput(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        failToWrite("standard output");
}

} // namespace cibolo
