#include "support/system/Progress.hpp"

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <utility>

namespace cibolo {

Progress::Progress() {
    if (isatty(STDERR_FILENO) != 0) ticker_ = std::thread([this] { show(); });
}

Progress::~Progress() {
    {
        const std::lock_guard lock(mutex_);
        finished_ = true;
    }
    finishedChanged_.notify_one();
    if (ticker_.joinable()) ticker_.join();
}

void Progress::enter(std::string stage) {
    const std::lock_guard lock(mutex_);
    stage_ = std::move(stage);
}

void Progress::show() {
    constexpr std::chrono::seconds patience{2};
    constexpr const char* clearLine = "\r\033[K";
    const auto start = std::chrono::steady_clock::now();
    std::unique_lock lock(mutex_);
    auto elapsed = patience;
    for (; !finishedChanged_.wait_until(lock, start + elapsed, [this] { return finished_; }); ++elapsed)
        std::fprintf(stderr, "%s%s... %ld s", clearLine, stage_.c_str(), static_cast<long>(elapsed.count()));
    if (elapsed > patience) std::fputs(clearLine, stderr);
}

} // namespace cibolo
