#include "cibolo/SourceSpan.hpp"

#include <atomic>
#include <ostream>

namespace cibolo {

struct FileName::Shared {
    std::string name;
    std::atomic<std::size_t> owners{1};
};

FileName::FileName(std::string name) : shared_(new Shared{std::move(name)}) {}

void FileName::addOwner(Shared& shared) {
    ++shared.owners;
}

void FileName::removeOwner(Shared* shared) {
    if (--shared->owners == 0) delete shared;
}

std::string_view FileName::text() const {
    return shared_ ? std::string_view(shared_->name) : std::string_view();
}

std::ostream& operator<<(std::ostream& out, const SourceSpan& span) {
    if (!span.file.text().empty()) out << span.file.text() << ':';
    return out << span.begin;
}

} // namespace cibolo
