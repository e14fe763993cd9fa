#include "cibolo/SourceSpan.hpp"

#include <atomic>
#include <ostream>

namespace cibolo {

struct FileName::Shared {
    std::string name;
    std::atomic<std::size_t> owners{1};
};

FileName::FileName(std::string name) : shared_(new Shared{std::move(name)}) {}

FileName::FileName(const FileName& other) : shared_(other.shared_) {
    if (shared_) ++shared_->owners;
}

FileName::~FileName() {
    if (shared_ && --shared_->owners == 0) delete shared_;
}

std::string_view FileName::text() const {
    return shared_ ? std::string_view(shared_->name) : std::string_view();
}

std::ostream& operator<<(std::ostream& out, const SourceSpan& span) {
    if (!span.file.text().empty()) out << span.file.text() << ':';
    return out << span.begin;
}

} // namespace cibolo
