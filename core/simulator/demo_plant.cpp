#include "simulator/demo_plant.h"

#include "model/catalog.h"

namespace rampsoak::sim {

namespace {

void setAll(Instrument &instrument, const std::vector<std::pair<QString, double>> &settings)
{
    for (const auto &[name, value] : settings)
        instrument.set(name, value);
}

} // namespace

const std::map<int, QString> &demoNames()
{
    static const std::map<int, QString> names{{1, Tr::tr("Annealing furnace")},
                                              {2, Tr::tr("Bisque kiln")},
                                              {3, Tr::tr("Drying oven")},
                                              {4, Tr::tr("Sintering furnace")}};
    return names;
}

Result<> addDemoPlant(Line &line)
{
    RS_LET(p900x, Catalog::builtIn().find("p900x"));
    RS_LET(m2000, Catalog::builtIn().find("m2000"));

    RS_LET(annealing, line.add(p900x, 1));
    annealing->setSegments(1, {{650, 45, 100}, {650, 60, 100}, {300, 120, 100}});
    setAll(*annealing, {{"STA", 2}, {"WB", 5}, {"ALD1", 15}, {"AL1", 1100}});

    RS_LET(kiln, line.add(p900x, 2, {.timeConstant = 5400, .elementLag = 40}));
    kiln->setSegments(1, {{110, 60, 60}, {600, 240, 100}, {980, 150, 100}, {980, 20, 100}, {600, 180, 100}});
    kiln->setSegments(7, {{600, 180, 100}, {1060, 180, 100}, {1060, 15, 100}});
    setAll(*kiln, {{"STA", 3}, {"WB", 5}, {"P1", 1.5}, {"ALD1", 15}, {"AL1", 1100}, {"ALD2", 17}});
    kiln->settleAt(420);
    kiln->set("RAP", 1);
    kiln->advance(900);

    RS_LET(oven, line.add(m2000, 3, {.hottest = 350, .timeConstant = 900, .elementLag = 15}));
    setAll(*oven, {{"INP", 7}, {"LSP", 0}, {"USP", 300}, {"TRH", 300}, {"P", 5}, {"SV", 120}});
    oven->settleAt(105);
    oven->advance(1);

    RS_LET(sintering, line.add(m2000, 4, {.hottest = 1750, .timeConstant = 4200}));
    setAll(*sintering, {{"INP", 1}, {"STA", 2}, {"AD1", 2}, {"AL1", 1500}, {"AD2", 11}});
    sintering->setSegments(1, {{400, 120, 100}, {400, 60, 100}, {1350, 300, 100}, {1350, 120, 100}, {800, 180, 100}});
    return {};
}

} // namespace rampsoak::sim
