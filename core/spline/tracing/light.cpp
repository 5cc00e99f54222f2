// The light on the paper is smooth, and what is on the paper is darker. So a cubic surface is fitted to the logarithms
// of coarse cells, again and again without those that lie well below it. It then creeps into soft shadows, which differ
// little from cell to cell, but not across the edge of a part.

#include "ink.h"

#include <Eigen/Cholesky>

namespace batten {
namespace {

using Cells = Eigen::ArrayXXd; ///< By column and row.

constexpr double darkestPaper = -0.12; ///< In the logarithm, below the surface.

Cells logarithmsOf(const Shades& picture, std::size_t size)
{
    Cells cells((picture.width + size - 1) / size, (picture.height + size - 1) / size);
    const std::size_t stride = size / 12 + 1;
    std::vector<double> samples;
    for (Eigen::Index i = 0; i < cells.size(); ++i) {
        const std::size_t left = static_cast<std::size_t>(i % cells.rows()) * size;
        const std::size_t bottom = static_cast<std::size_t>(i / cells.rows()) * size;
        samples.clear();
        for (std::size_t y = bottom; y < std::min(bottom + size, picture.height); y += stride) {
            for (std::size_t x = left; x < std::min(left + size, picture.width); x += stride)
                samples.push_back(picture.values[y * picture.width + x]);
        }
        cells(i) = std::log(std::max(quantileOf(samples, 0.5), 4.0));
    }
    return cells;
}

Cells cubicSurfaceOver(const Cells& cells)
{
    Eigen::MatrixXd powers(cells.size(), 10);
    for (Eigen::Index i = 0; i < cells.size(); ++i) {
        const Eigen::Index row = i / cells.rows();
        const double x = 2 * static_cast<double>(i % cells.rows()) / static_cast<double>(cells.rows()) - 1;
        const double y = 2 * static_cast<double>(row) / static_cast<double>(cells.cols()) - 1;
        powers.row(i) << 1, x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y;
    }
    const Eigen::VectorXd values = cells.reshaped();
    Eigen::VectorXd surface = Eigen::VectorXd::Zero(values.size());
    for (const Eigen::Index terms : {3, 3, 3, 3, 6, 6, 6, 10, 10, 10}) {
        // The plane keeps to the lightest, so that the surface starts out well above a pale part.
        const double darkest = terms == 3 ? darkestPaper / 3 : darkestPaper;
        const Eigen::VectorXd isPaper = ((values - surface).array() > darkest).cast<double>();
        const Eigen::MatrixXd weighted = isPaper.asDiagonal() * powers.leftCols(terms);
        Eigen::MatrixXd normal = weighted.transpose() * weighted;
        normal.diagonal().tail(terms - 1).array() += 0.1; // A picture may be a single cell high.
        surface = powers.leftCols(terms) * normal.ldlt().solve(weighted.transpose() * values);
    }
    return surface.reshaped(cells.rows(), cells.cols());
}

void creepIntoShadows(Cells& surface, const Cells& cells)
{
    for (int round = 0; round < 12; ++round) {
        const Cells isPaper = (cells - surface > darkestPaper).cast<double>();
        const Cells misses = isPaper * (cells - surface);
        for (Eigen::Index i = 0; i < cells.size(); ++i) {
            const Eigen::Index left = std::max<Eigen::Index>(i % cells.rows() - 2, 0);
            const Eigen::Index bottom = std::max<Eigen::Index>(i / cells.rows() - 2, 0);
            const Eigen::Index wide = std::min(i % cells.rows() + 3, cells.rows()) - left;
            const Eigen::Index high = std::min(i / cells.rows() + 3, cells.cols()) - bottom;
            surface(i) +=
                misses.block(left, bottom, wide, high).sum() / (isPaper.block(left, bottom, wide, high).sum() + 2);
        }
    }
}

/// The two cells between whose middles a pixel lies, and how far toward the second.
struct BetweenCells {
    Eigen::Index first = 0;
    Eigen::Index second = 0;
    float share = 0;

    BetweenCells(std::size_t pixel, std::size_t size, Eigen::Index count)
    {
        const double place = std::max((static_cast<double>(pixel) + 0.5) / static_cast<double>(size) - 0.5, 0.0);
        first = static_cast<Eigen::Index>(place);
        second = std::min(first + 1, count - 1);
        share = static_cast<float>(place - std::floor(place));
    }
};

} // namespace

void evenOutLight(Shades& picture)
{
    const std::size_t size = std::max<std::size_t>(std::max(picture.width, picture.height) / 64, 8);
    const Cells cells = logarithmsOf(picture, size);
    Cells surface = cubicSurfaceOver(cells);
    creepIntoShadows(surface, cells);

    const Cells gains = paperShade * (-surface).exp();
    Eigen::ArrayXXf alongRows(picture.width, gains.cols());
    for (std::size_t x = 0; x < picture.width; ++x) {
        const BetweenCells at(x, size, gains.rows());
        alongRows.row(static_cast<Eigen::Index>(x)) =
            (gains.row(at.first) + at.share * (gains.row(at.second) - gains.row(at.first))).cast<float>();
    }
    for (std::size_t y = 0; y < picture.height; ++y) {
        const BetweenCells at(y, size, gains.cols());
        Eigen::Map<Eigen::Array<std::uint8_t, Eigen::Dynamic, 1>> row(&picture.values[y * picture.width],
                                                                      alongRows.rows());
        const auto gain = alongRows.col(at.first) + at.share * (alongRows.col(at.second) - alongRows.col(at.first));
        row = (row.cast<float>() * gain + 0.5F).min(255.0F).cast<std::uint8_t>();
    }
}

} // namespace batten
