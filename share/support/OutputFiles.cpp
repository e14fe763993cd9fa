#include "support/OutputFiles.hpp"

#include "support/Failure.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <list>
#include <set>

namespace cibolo {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void failToWrite(const std::string& path, int error = errno) {
    throw IoError(fmt::format("cannot write {}: {}", path, std::strerror(error)));
}

/// Writes the file's text and closes the descriptor.
void fill(int descriptor, const OutputFile& file) {
    if (descriptor < 0) failToWrite(file.path);
    int error = 0;
    for (std::string_view rest = file.text; !rest.empty() && error == 0;) {
        const ssize_t written = write(descriptor, rest.data(), rest.size());
        if (written >= 0)
            rest.remove_prefix(static_cast<std::size_t>(written));
        else if (errno != EINTR)
            error = errno;
    }
    if (close(descriptor) != 0 && error == 0) error = errno;
    if (error != 0) failToWrite(file.path, error);
}

/// The file that a chain of links ends at, whether or not it exists yet.
fs::path followLinks(const std::string& given) {
    constexpr int longestChain = 40;
    fs::path path = given;
    std::error_code error;
    for (int links = 0; fs::is_symlink(path, error); ++links) {
        if (links == longestChain) failToWrite(given, ELOOP);
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

/// A device, a pipe or an open descriptor cannot be replaced by renaming.
bool isStream(const std::string& path) {
    if (path == "-" || path == "/dev/stdout" || path == "/dev/stderr" || path.starts_with("/dev/fd/")) return true;
    std::error_code error;
    return fs::is_other(fs::status(path, error));
}

/// New text under a temporary name beside its destination, removed unless it is put in place.
class StagedFile {
public:
    explicit StagedFile(const OutputFile& file) : file_(file), destination_(followLinks(file.path)) {}
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile() {
        if (!temporary_.empty()) unlink(temporary_.c_str());
    }

    void write() {
        std::error_code error;
        if (fs::is_directory(destination_, error)) failToWrite(file_.path, EISDIR);
        if (destination_.has_parent_path()) fs::create_directories(destination_.parent_path(), error);
        int descriptor = -1;
        for (std::size_t attempt = 0; descriptor < 0; ++attempt) {
            const fs::path name = destination_.parent_path() / fmt::format(".cibolo-{}-{}.tmp", getpid(), attempt);
            descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            if (descriptor >= 0)
                temporary_ = name;
            else if (errno != EEXIST)
                failToWrite(file_.path);
        }
        struct stat old {};
        if (stat(destination_.c_str(), &old) == 0) fchmod(descriptor, old.st_mode & 0777U);
        fill(descriptor, file_);
    }

    void putInPlace() {
        if (std::rename(temporary_.c_str(), destination_.c_str()) != 0) failToWrite(file_.path);
        temporary_.clear();
    }

private:
    const OutputFile& file_;
    fs::path destination_;
    fs::path temporary_;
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
        const fs::path destination = fs::weakly_canonical(fs::absolute(followLinks(file.path), error), error);
        if (!error && !destinations.insert(destination).second)
            throw IoError(fmt::format("two outputs would both be written to {}", file.path));
    }
}

} // namespace

std::string pathIn(const std::string& directory, const std::string& name) {
    return directory == "." ? name : (fs::path(directory) / name).string();
}

void writeOutputs(const OutputFiles& files, const std::vector<std::string>& inputs) {
    refuseClashes(files, inputs);
    // Streams go first: they may block for ever, which must stay open to Ctrl-C.
    for (const OutputFile& file : files) {
        if (file.path == "-")
            writeStandardOutput(file.text);
        else if (isStream(file.path))
            fill(open(file.path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), file);
    }
    const SignalsHeld held;
    std::list<StagedFile> staged;
    for (const OutputFile& file : files)
        if (!isStream(file.path)) staged.emplace_back(file).write();
    for (StagedFile& file : staged) file.putInPlace();
}

void writeStandardOutput(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        failToWrite("standard output");
}

} // namespace cibolo
