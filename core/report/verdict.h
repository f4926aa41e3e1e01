// Measures a run segment by segment, and judges its soaks. No I/O.
#pragma once

#include "report/screen.h"

namespace rampsoak::history {

enum class Verdict : std::uint8_t { Pass, NotProven, Fail };
/// For scripts: never translated.
QString keyOf(Verdict verdict);
QString verdictText(Verdict verdict);

/// One pass through one segment, other than a lead. Lengths are by the program's clock, which differs for the demo
/// plant only.
struct Visit {
    int segment = 0;
    Period period;
    std::optional<Step> step;
    int stepNumber = 0;                ///< In the recipe; 0 for a segment outside the group.
    std::optional<Instant> planned;    ///< A first ramp that was entered part of the way has only its rest.
    std::optional<double> plannedRate; ///< Degrees an hour.
    bool isSoak = false;
    Instant length = 0;
    Instant inTolerance = 0;         ///< With PV near SV, and in view all the while.
    std::optional<double> rate;      ///< Of the straight line that fits PV best.
    std::optional<double> overshoot; ///< Beyond the target, in the direction of approach.
    std::optional<std::pair<double, double>>
        range;           ///< The lowest and highest PV of a soak, from when it came within tolerance.
    bool hasGap = false; ///< One that no allowance covers.
    bool hasAllowedGap = false;
    bool hasLeft = false;           ///< PV left the tolerance after it had come within it.
    std::optional<Verdict> verdict; ///< For a soak.
};

struct Judgement {
    std::vector<Visit> visits;
    std::vector<Period> gaps; ///< The allowed ones too.
    std::vector<Allowed> allowed;
    Verdict verdict = Verdict::NotProven;
    QStringList reasons;
};

class Judge
{
public:
    explicit Judge(Run run);
    ~Judge() = default;
    Q_DISABLE_COPY_MOVE(Judge)

    /// The run's samples, in order.
    void add(const Sample &sample) { m_screen.add(sample); }
    Judgement finish();

private:
    struct Fit {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXX = 0;
        double sumXY = 0;
    };

    void take(const Sample &sample, const std::optional<Allowed> &allowed);
    void beginVisit(const Sample &sample);
    void addGap(Period gap);
    void measure(Visit &visit, Instant time, double pv, double sv);
    void judgeSoak(Visit &visit);
    void judgeMissingSoaks();
    void judgeTimeUnit();
    void conclude(Verdict verdict, const QString &reason);
    [[nodiscard]] double aimOf(const Sample &sample) const;

    Run m_run;
    Screen m_screen;
    Judgement m_judgement{.verdict = Verdict::Pass};
    std::optional<Sample> m_last;
    bool m_wasWithin = false;
    bool m_hasEntered = false;
    double m_direction = 1;
    qsizetype m_failures = 0; ///< Among the reasons.
    Instant m_longestSpacing = 0;
    Fit m_fit;
};

} // namespace rampsoak::history
