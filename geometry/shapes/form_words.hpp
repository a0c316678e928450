// Lets a Form be an argument of in_words().
#pragma once

#include "geometry/numbers/words.hpp"
#include "geometry/shapes/form.hpp"

namespace arcproof {

template <class Word>
struct WordForm {
    Word a, p, q, c;
};

template <class Word>
WordForm<Word> as_words(const Form& f) {
    return {Word(f.a), Word(f.p), Word(f.q), Word(f.c)};
}

} // namespace arcproof
