#include "mutants.hpp"

#include <algorithm>
#include <array>
#include <gmpxx.h>
#include <iterator>
#include <map>
#include <sstream>

namespace mutants {
namespace {

constexpr const char* digits = "0123456789";

// For a label such as p3 or -f2, its letter; otherwise 0.
char label_letter(const std::string& word) {
    const auto start = word.find_first_of(digits);
    return start != std::string::npos && start > 0 && word[start - 1] >= 'a' ? word[start - 1] : '\0';
}
std::size_t label_number(const std::string& word) { return std::stoul(word.substr(word.find_first_of(digits))); }
void renumber(std::string& word, std::size_t number) {
    word.replace(word.find_first_of(digits), word.size(), std::to_string(number));
}

bool is_verdict(const Line& line) { return line[0] == "proved" || line[0] == "refuted"; }

std::size_t count(const Certificate& certificate, char letter) {
    return std::ranges::count_if(certificate.proof,
                                 [letter](const Line& line) { return label_letter(line[0]) == letter; });
}

// Drops the other branches, digit sets or intervals of a step: it becomes one of its parts.
void keep_one_part(Line& line, const Certificate& certificate, Random& random) {
    Line parts;
    std::copy_if(line.begin() + 1, line.end(), std::back_inserter(parts),
                 [](const auto& word) { return label_letter(word) == 'p'; });
    if (parts.empty() || label_letter(line[0]) != 'p') return;
    const auto part =
        std::ranges::find(certificate.proof, pick(parts, random), [](const Line& other) { return other[0]; });
    if (part == certificate.proof.end() || &*part == &line) return;
    line.resize(1);
    line.insert(line.end(), part->begin() + 1, part->end());
}

void change_number(std::string& word, Random& random) {
    // Of a number such as 1:0:-2/3 or 1,-2|0,1, one coefficient is changed.
    std::size_t start = 0;
    const auto next_separator = [&] { return word.find_first_of(":,|", start); };
    while (next_separator() != std::string::npos && random() % 2 == 0) start = next_separator() + 1;
    const std::size_t length = next_separator() - start;
    const mpq_class value(word.substr(start, length));
    const std::array<mpq_class, 7> others = {
        value + 1, value - 1, -value, value * 2, value / 2, value + mpq_class(1, 64), 0};
    word.replace(start, length, pick(others, random).get_str());
}

// Changes a weight, a coefficient, a hint, a reference or a keyword.
void change_word(std::string& word, Random& random) {
    static const std::map<std::string, std::string> opposites = {{"z", "w"},    {"w", "z"},    {"s", "t"},   {"t", "s"},
                                                                 {"and", "or"}, {"or", "and"}, {"conj", "z"}};
    if (opposites.contains(word)) {
        word = opposites.at(word);
    } else if (label_letter(word) == 0) {
        if (word.find_first_of(digits) != std::string::npos) change_number(word, random);
    } else if (word[0] < 'a' && random() % 2 == 0) {
        word[0] = word[0] == '+' ? '-' : '+';
    } else {
        renumber(word, random() % (label_number(word) + 1));
    }
}

// With a parameter: the sections of both, which would have to agree.
Certificate with_sections_of(Certificate victim, const Certificate& donor) {
    victim.proof.insert(victim.proof.end(), donor.proof.begin(), donor.proof.end());
    return victim;
}

} // namespace

Certificate::Certificate(const std::string& text) : statement(text.substr(0, text.find("\nproof\n") + 7)) {
    std::istringstream lines(text.substr(statement.size()));
    for (std::string line; std::getline(lines, line) && line != "end";) {
        std::istringstream words(line);
        proof.emplace_back(std::istream_iterator<std::string>(words), std::istream_iterator<std::string>());
    }
}

std::string Certificate::text() const {
    std::string result = statement;
    for (const Line& line : proof)
        for (const std::string& word : line) result.append(word).push_back(&word == &line.back() ? '\n' : ' ');
    return result + "end\n";
}

Certificate with_proof_of(Certificate victim, const Certificate& donor) {
    victim.proof = donor.proof;
    return victim;
}

Certificate with_verdict_of(Certificate victim, const Certificate& donor) {
    const std::map<char, std::size_t> taken = {{'p', count(victim, 'p')}, {'f', count(victim, 'f')}};
    if (victim.proof.back() == Line{"done"}) return with_sections_of(std::move(victim), donor);
    std::erase_if(victim.proof, is_verdict);
    for (Line line : donor.proof) {
        if (!taken.contains(label_letter(line[0])) && !is_verdict(line)) continue;
        for (std::string& word : line)
            if (taken.contains(label_letter(word))) renumber(word, label_number(word) + taken.at(label_letter(word)));
        victim.proof.push_back(line);
    }
    return victim;
}

void flip_verdict(Certificate& certificate, Random& random) {
    Line& verdict = *std::ranges::find_if(certificate.proof, is_verdict);
    if (verdict[0] == "proved" && verdict.size() > 2) {
        const std::size_t obligation = random() % (verdict.size() - 2);
        verdict = {"refuted", "0", std::to_string(obligation), verdict[2 + obligation]};
        return;
    }
    verdict = {"proved", "0"};
    for (auto steps = 1 + random() % 3; steps > 0; --steps)
        verdict.push_back("p" + std::to_string(random() % count(certificate, 'p')));
}

void damage(Certificate& certificate, Random& random) {
    // Late lines belong to the verdict, and lines without a label are facts: both get more than their share.
    std::vector<Line>& lines = certificate.proof;
    std::size_t index = std::max(random() % lines.size(), random() % lines.size());
    if (random() % 4 == 0)
        while (index + 1 < lines.size() && label_letter(lines[index][0]) != 0) ++index;
    Line& line = lines[index];
    const auto choice = line.size() > 1 ? random() % 10 : 9; // a line of one word can only be dropped
    if (choice < 3)
        keep_one_part(line, certificate, random);
    else if (choice < 8)
        change_word(line[1 + random() % (line.size() - 1)], random);
    else if (choice == 8 && line.size() > 2)
        line.pop_back(); // an obligation, a digit set or a hint
    else if (label_letter(line[0]) == 0 && lines.size() > 1)
        lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace mutants
