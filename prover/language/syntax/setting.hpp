// Gives a variable another value until the end of a scope.
#pragma once

#include <utility>

namespace arcproof::language {

template <class T>
class Setting {
public:
    Setting(T& variable, T value) : variable_(variable), before_(std::exchange(variable, value)) {}
    ~Setting() { variable_ = before_; }
    Setting(const Setting&) = delete;
    Setting& operator=(const Setting&) = delete;

private:
    T& variable_;
    T before_;
};

} // namespace arcproof::language
