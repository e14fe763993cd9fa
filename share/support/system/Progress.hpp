#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace cibolo {

/// While it lives, and once two seconds have passed, shows on a terminal which stage is running and for how long.
/// It does nothing where standard error is not a terminal.
class Progress {
public:
    Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    void enter(std::string stage);

private:
    void show();

    std::mutex mutex_;
    std::condition_variable finishedChanged_;
    std::string stage_;
    bool finished_ = false;
    std::thread ticker_;
};

} // namespace cibolo
