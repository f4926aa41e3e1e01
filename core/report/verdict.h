// Measures a run segment by segment, and judges its soaks. No I/O.
#pragma once

#include "history/run.h"

namespace rampsoak::history {

enum class Verdict : std::uint8_t { Pass, NotProven, Fail };
/// For scripts: never translated.
QString keyOf(Verdict verdict);
QString verdictText(Verdict verdict);

/// One pass through one segment. Lengths are by the program's clock, which differs for the demo plant only.
struct Visit {
    int segment = 0;
    Period period;
    std::optional<Step> step;
    std::optional<Instant> planned;    ///< A first ramp that was entered part of the way has only its rest.
    std::optional<double> plannedRate; ///< Degrees an hour.
    bool isSoak = false;
    Instant length = 0;
    Instant inTolerance = 0;         ///< With PV near SV, and in view all the while.
    std::optional<double> rate;      ///< Of the straight line that fits PV best.
    std::optional<double> overshoot; ///< Beyond the target, in the direction of approach.
    bool hasGap = false;
    bool hasLeft = false;           ///< PV left the tolerance after it had come within it.
    std::optional<Verdict> verdict; ///< For a soak.
};

struct Judgement {
    std::vector<Visit> visits;
    std::vector<Period> gaps;
    Verdict verdict = Verdict::NotProven;
    QStringList reasons;
};

class Judge
{
public:
    explicit Judge(Run run) : m_run(std::move(run)) {}

    /// The run's samples, in order.
    void add(const Sample &sample);
    Judgement finish();

private:
    struct Fit {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXX = 0;
        double sumXY = 0;
    };

    void beginVisit(const Sample &sample);
    void addGap(Period gap);
    void measure(Visit &visit, Instant time, double pv, double sv);
    void judgeSoak(Visit &visit);
    void judgeMissingSoaks();
    void conclude(Verdict verdict, const QString &reason);
    [[nodiscard]] bool isSoak(std::size_t index) const;
    [[nodiscard]] double aimOf(const Sample &sample) const;

    Run m_run;
    Judgement m_judgement{.verdict = Verdict::Pass};
    std::optional<Sample> m_last;
    bool m_wasWithin = false;
    bool m_hasEntered = false;
    double m_direction = 1;
    Instant m_longestSpacing = 0;
    Fit m_fit;
};

} // namespace rampsoak::history
