#include "geometry/numbers/meter.hpp"

#include <bit>
#include <utility>

#include "base/context.hpp"

namespace arcproof {
namespace {

thread_local const ArithmeticMeter* running_meter = nullptr;
thread_local std::uint64_t meters_made = 0;

} // namespace

ArithmeticMeter::ArithmeticMeter(std::function<void(std::uint64_t)> spend)
    : spend_(std::move(spend)), outer_(std::exchange(running_meter, this)), serial_number_(++meters_made) {}

ArithmeticMeter::~ArithmeticMeter() { running_meter = outer_; }

// At the sizes that occur, the time for a product of w words grows like w^1.5.
void ArithmeticMeter::charge(std::uint64_t operations, std::size_t bits) {
    if (bits >= 64) StopScope::poll();
    if (running_meter == nullptr) return;
    const std::uint64_t words = bits / 64;
    running_meter->spend_(operations * (4 + (words << (std::bit_width(words) / 2)) / 8));
}

std::uint64_t ArithmeticMeter::serial_number() { return running_meter == nullptr ? 0 : running_meter->serial_number_; }

} // namespace arcproof
