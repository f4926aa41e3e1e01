#include "bus/read_plan.h"
#include "bus/unanswered.h"
#include "bus/write_plan.h"
#include "simulator/instrument.h"
#include "station/status.h"
#include "support/checks.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Values factory(const ModelPtr &model)
{
    const sim::Instrument instrument(model, 1);
    return Values(model, instrument.store().registers());
}

/// The parameters in the order in which they would be written.
QString orderOf(const Values &station, const std::vector<std::pair<QString, double>> &settings)
{
    std::vector<Change> changes;
    changes.reserve(settings.size());
    for (const auto &[name, value] : settings)
        changes.push_back({station.model().find(name), value});
    const WritePlan plan = planWrites(station, changes, true).value();
    QStringList names;
    for (int stage = 0; stage <= int(WriteStage::Lock); ++stage) {
        for (const Block &block : blocksFor(station, plan.wanted, WriteStage(stage)))
            names << station.model().at(block.address)->name + QString(qsizetype(block.values.size()) - 1, '+');
    }
    return names.join(' ');
}

} // namespace

class TestPlans : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void pollsTakeFewReads()
    {
        QCOMPARE(planReads(*p900x(), sampleAddresses(*p900x())), (std::vector<Span>{{0, 1}, {135, 4}}));
        QCOMPARE(planReads(*p900x(), statusAddresses(*p900x())),
                 (std::vector<Span>{{0, 9}, {135, 4}, {156, 2}, {207, 3}}));
        QCOMPARE(planReads(*m2000(), sampleAddresses(*m2000())), (std::vector<Span>{{0, 5}}));
    }

    void readsCoverEachAddressOnceWithinTheLimits()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 400; ++round) {
            const ModelPtr model = round % 2 == 0 ? p900x() : m2000();
            std::set<int> wanted;
            for (const Parameter &parameter : model->parameters()) {
                if (random() % (1 + (round % 7)) == 0)
                    wanted.insert(parameter.address);
            }
            int next = 0;
            for (const Span &span : planReads(*model, wanted)) {
                QVERIFY(span.address >= next && model->allowsRead(span.address, span.count));
                next = span.address + span.count;
                QVERIFY(wanted.contains(span.address) && wanted.contains(next - 1));
                wanted.erase(wanted.lower_bound(span.address), wanted.lower_bound(next));
            }
            QVERIFY(wanted.empty());
        }
    }

    void writesGoInASafeOrder()
    {
        const Values station = factory(p900x());
        QCOMPARE(
            orderOf(station, {{"LOCK", 1}, {"MV", 5}, {"AM", 0}, {"AL1", 3}, {"ALD1", 7}, {"USP", 500}, {"INP", 5}}),
            "INP USP ALD1 AL1 AM MV LOCK");
        QCOMPARE(orderOf(station, {{"LSP", 1300}, {"USP", 1400}}), "USP LSP");
        QCOMPARE(orderOf(station, {{"LSP", -100}, {"USP", -50}}), "LSP USP");
        QCOMPARE(orderOf(station, {{"P1", 9}, {"I1", 9}, {"D1", 9}, {"CYT1", 9}, {"DP", 1}}), "P1++ CYT1");
    }

    void blocksHoldOnlyListedRegistersThatDiffer()
    {
        std::mt19937 random(6);
        for (int round = 0; round < 200; ++round) {
            Values station = factory(round % 2 == 0 ? p900x() : m2000());
            Registers wanted;
            for (const auto &[address, raw] : station.registers())
                wanted[address] = Raw(raw + (random() % (2 + round) != 0 ? 1 : 0));
            for (int stage = 0; stage <= int(WriteStage::Lock); ++stage) {
                for (const Block &block : blocksFor(station, wanted, WriteStage(stage))) {
                    QVERIFY(block.values.size() <= 16);
                    for (int address = block.address; const Raw raw : block.values) {
                        const Parameter *parameter = station.model().at(address++);
                        QVERIFY(parameter != nullptr && station.raw(*parameter) != raw);
                        station.set(*parameter, raw);
                    }
                }
            }
            QCOMPARE(station.registers(), wanted);
        }
    }

    void aReadTellsItselfFromTheUnanswered()
    {
        Unanswered unanswered;
        const TimePoint start;
        unanswered.add({Request::read(1, 0, 4), start, start + 1s});
        const auto countFor = [&](int station, int count, int most) {
            return unanswered.distinct(Request::read(station, 100, count), most).value_or(Request()).count;
        };
        QCOMPARE(countFor(1, 1, 16), 5);
        QCOMPARE(countFor(2, 4, 16), 4);
        QCOMPARE(countFor(1, 3, 4), 3);
        QCOMPARE(countFor(1, 4, 4), 0);
        unanswered.expire(start + 1s);
        QCOMPARE(countFor(1, 4, 4), 4);
    }
};

QTEST_GUILESS_MAIN(TestPlans)
#include "tst_plans.moc"
