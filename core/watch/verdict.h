// Measures a run segment by segment, and judges it, as it goes and at its end. No I/O.
#pragma once

#include "watch/screen.h"

namespace rampsoak::history {

/// A PV that has not changed for this long at the end of a run has to move before the run can pass.
inline constexpr Instant kSuspectStandstill = 2 * kMinute;
/// The load may well be in the furnace for this long after its run, so a verdict can still change.
inline constexpr Instant kAftermath = 60 * kMinute;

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

/// What speaks against a run besides its own samples.
struct Evidence {
    std::map<QString, QString> alarms; ///< The text of the first of each subject that was raised in it.
    /// How high PV went, where the furnace heated with no output soon after the end.
    std::optional<double> heatedAfterTo;
    bool hasMovedSince = true; ///< PV has changed since the end.
    bool wasFrozen = false;    ///< A sensor alarm came before it did.
};

class Judge
{
public:
    explicit Judge(Run run, TemperatureUnit unit = TemperatureUnit::Celsius);
    ~Judge() = default;
    Q_DISABLE_COPY_MOVE(Judge)

    /// The run's samples, in order.
    void add(const Sample &sample) { m_screen.add(sample); }
    /// Why it cannot pass, going by the samples so far, unless the running soak is given more than `minutesLeft`.
    [[nodiscard]] std::optional<QString> failureSoFar(double minutesLeft) const;
    Judgement finish(const Evidence &evidence = {});

private:
    struct Peak {
        double target = 0;
        double withLead = 0; ///< A recipe may start hotter than any of its steps ends.
        int lastSegment = 0; ///< That ends at it.
    };
    struct Fit {
        double count = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXX = 0;
        double sumXY = 0;
    };

    static std::optional<Peak> peakOf(const Program &program);
    void take(const Sample &sample, const std::optional<Allowed> &allowed);
    void beginVisit(const Sample &sample);
    void noteLeaving(int nextSegment);
    void addGap(Period gap);
    void measure(Visit &visit, Instant time, double pv, double sv);
    void followPv(const Sample &sample);
    [[nodiscard]] std::optional<QString> failureOf(const Visit &soak, double minutesLeft) const;
    [[nodiscard]] std::optional<QString> excessOverPeak(double pv) const;
    [[nodiscard]] std::optional<QString> shortfallOfPeak() const;
    /// Within tolerance, in the program's own milliseconds.
    [[nodiscard]] double leastTimeOf(const Visit &soak) const;
    [[nodiscard]] bool isWhole() const;
    void judgePeak();
    void judgeEvidence(const Evidence &evidence);
    void judgeSoak(Visit &visit);
    void judgeMissingSoaks();
    void judgeTimeUnit();
    void conclude(Verdict verdict, const QString &reason);
    [[nodiscard]] double aimOf(const Sample &sample) const;

    Run m_run;
    QString m_unit;
    std::optional<Peak> m_peak; ///< Nothing where it is not judged.
    Screen m_screen;
    Judgement m_judgement{.verdict = Verdict::Pass};
    std::optional<Sample> m_last;
    bool m_wasWithin = false;
    bool m_hasEntered = false;
    bool m_isWellIn = false;
    double m_direction = 1;
    qsizetype m_failures = 0; ///< Among the reasons.
    Instant m_longestSpacing = 0;
    Fit m_fit;
    double m_highest = -INFINITY; ///< That two readings in a row have reached, as one may be wild.
    double m_highestOnce = -INFINITY;
    Instant m_pvChangedAt = 0;
    std::optional<QString> m_failure; ///< Of the first soak that is over and has failed.
};

} // namespace rampsoak::history
