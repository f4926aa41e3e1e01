// Puts a log's rows in order of time, whether the oldest or the newest comes first, and however often it starts again.
#pragma once

#include "base/error.h"
#include "furnace/log.h"

#include <string_view>

namespace rampsoak::tables {

class LogOrder
{
public:
    /// The cells must outlive this.
    struct Place {
        int line = 0;
        std::string_view time;
        std::string_view firing;
    };

    /// For each row, in the file's order.
    void add(double seconds, const Place &place);
    /// Between rows whose times differ.
    [[nodiscard]] double meanStep() const { return m_travelled / std::max(m_steps, 1); }
    /// Of the same rows. Yields the lines at which the time starts again.
    Result<std::vector<int>> arrange(furnace::Log &log);

private:
    /// A row whose time goes against that of the rows before it.
    struct Turn {
        std::size_t row = 0;
        Place place;
        bool isNumbered = false; ///< The number of the firing changes there too.
    };

    std::vector<Turn> m_turns;
    std::size_t m_rows = 0;
    int m_steps = 0;
    double m_travelled = 0;
    double m_last = 0;
    std::string_view m_firing;
    bool m_isNewestFirst = false;
};

} // namespace rampsoak::tables
