#include "prover/language/limits.hpp"

#include "base/context.hpp"

namespace arcproof::language {
namespace {

thread_local bool counting = false;
thread_local std::uint64_t spent = 0;

} // namespace

WorkLimit::WorkLimit() : meter_(spend) {
    counting = true;
    spent = 0;
}

WorkLimit::~WorkLimit() { counting = false; }

void spend(std::uint64_t steps) {
    constexpr std::uint64_t steps_between_polls = 4096;
    if (spent % steps_between_polls + steps >= steps_between_polls) StopScope::poll();
    spent += steps;
    if (counting && spent > limit::work) {
        throw ValueError("the input takes too much work to read: the limit is " + with_commas(limit::work) + " steps");
    }
}

std::string with_commas(std::uint64_t count) {
    std::string text = std::to_string(count);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return text;
}

} // namespace arcproof::language
