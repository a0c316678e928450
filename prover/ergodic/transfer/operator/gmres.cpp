#include "prover/ergodic/transfer/operator/gmres.hpp"

#include <cmath>
#include <numeric>

namespace arcproof::transfer {
namespace {

using Column = std::vector<double>;

double inner_product(const Column& a, const Column& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void add_multiple(Column& sum, double factor, const Column& term) {
    for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * term[k];
}

// Adds a vector to an orthonormal basis, and returns its coordinates in the new basis.
Column extend_basis(std::vector<Column>& basis, Column vector) {
    Column coordinates;
    for (const Column& earlier : basis) {
        coordinates.push_back(inner_product(vector, earlier));
        add_multiple(vector, -coordinates.back(), earlier);
    }
    const double length = std::sqrt(inner_product(vector, vector));
    for (double& entry : vector) entry = length > 0 ? entry / length : 0;
    coordinates.push_back(length);
    basis.push_back(std::move(vector));
    return coordinates;
}

// A rotation of the entries k and k + 1 of a column.
struct GivensRotation {
    double cosine, sine;

    void apply(Column& column, std::size_t k) const {
        const double first = cosine * column[k] + sine * column[k + 1];
        column[k + 1] = cosine * column[k + 1] - sine * column[k];
        column[k] = first;
    }
};

} // namespace

std::vector<double> solve_by_gmres(const LinearMap& map, const std::vector<double>& b, double reduction,
                                   std::size_t most_steps) {
    std::vector<Column> basis;
    Column right = extend_basis(basis, b); // its last entry is the residual
    const double goal = reduction * right[0];
    // The columns of the map in the basis, which the rotations make triangular.
    std::vector<Column> columns;
    std::vector<GivensRotation> rotations;
    for (std::size_t step = 0; step < most_steps && std::abs(right.back()) > goal; ++step) {
        Column column = extend_basis(basis, map(basis.back()));
        for (std::size_t k = 0; k < step; ++k) rotations[k].apply(column, k);
        const double length = std::hypot(column[step], column[step + 1]);
        if (!(length > 0)) break;
        rotations.push_back({column[step] / length, column[step + 1] / length});
        rotations.back().apply(column, step);
        right.push_back(0);
        rotations.back().apply(right, step);
        columns.push_back(std::move(column));
    }
    Column x(b.size());
    for (std::size_t k = columns.size(); k-- > 0;) {
        const double coordinate = right[k] / columns[k][k];
        for (std::size_t row = 0; row < k; ++row) right[row] -= coordinate * columns[k][row];
        add_multiple(x, coordinate, basis[k]);
    }
    return x;
}

} // namespace arcproof::transfer
