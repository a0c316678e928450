// Counts the work of arithmetic in number fields, where one operation can cost as much as a million others.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace arcproof {

// While one exists, this thread reports such work to `spend`, which may throw to stop it. A step is about one
// operation on small rationals. The counts depend on the numbers only, not on the machine or on earlier work.
class ArithmeticMeter {
public:
    explicit ArithmeticMeter(std::function<void(std::uint64_t)> spend);
    ~ArithmeticMeter();
    ArithmeticMeter(const ArithmeticMeter&) = delete;
    ArithmeticMeter& operator=(const ArithmeticMeter&) = delete;

    // Reports this many operations on numbers that have this many bits in all.
    static void charge(std::uint64_t operations, std::size_t bits);
    // Differs from one meter of this thread to the next, and is 0 without one. A cache that is emptied when it
    // changes keeps the counts independent of earlier work.
    static std::uint64_t serial_number();

private:
    std::function<void(std::uint64_t)> spend_;
    const ArithmeticMeter* outer_;
    std::uint64_t serial_number_;
};

} // namespace arcproof
