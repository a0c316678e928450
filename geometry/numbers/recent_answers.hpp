// Remembers costly results about number fields, since a calculation asks the same few questions again and again.
#pragma once

#include <algorithm>
#include <unordered_map>

#include "geometry/numbers/meter.hpp"
#include "geometry/numbers/number_field.hpp"

namespace arcproof {

// Each thread needs its own. The answer must depend only on the numbers of the question and on their fields'
// generators; then nothing but the time taken shows what was remembered.
template <class Answer>
class RecentAnswers {
public:
    RecentAnswers() { clean_flint_at_thread_exit(); } // so that FLINT's memory outlives the answers

    template <class WorkOut>
    Answer to(std::vector<Real> numbers, const WorkOut& work_out) {
        const std::uint64_t meter = ArithmeticMeter::serial_number();
        if (std::exchange(meter_, meter) != meter || answers_.size() > 1024) answers_.clear();
        Question question{std::move(numbers)};
        if (const auto known = answers_.find(question); known != answers_.end()) return known->second;
        Answer answer = work_out();
        answers_.emplace(std::move(question), answer);
        return answer;
    }

private:
    struct Question {
        std::vector<Real> numbers;

        static bool is_written_alike(const Real& a, const Real& b) {
            const auto text = &NumberField::Generator::text;
            return a == b && (a.radicand() != 0 ||
                              std::ranges::equal(a.field()->generators(), b.field()->generators(), {}, text, text));
        }
        bool operator==(const Question& other) const {
            return std::ranges::equal(numbers, other.numbers, is_written_alike);
        }
        std::size_t hash() const {
            std::size_t seed = 1;
            for (const Real& x : numbers) {
                seed = hash_combine(hash_combine(seed, x.hash()), x.radicand() != 0 ? x.radicand() : x.field()->hash());
            }
            return seed;
        }
    };

    std::unordered_map<Question, Answer, Hash> answers_;
    std::uint64_t meter_ = 0;
};

} // namespace arcproof
