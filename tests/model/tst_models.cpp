#include "model/model_file.h"
#include "model/values.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Values withSettings(const ModelPtr &model, const std::map<QString, Raw> &settings)
{
    Values values(model);
    for (const auto &[name, raw] : settings)
        values.set(*model->find(name), raw);
    return values;
}

/// "NAME address scale", as the model has it.
QString entryOf(const Model &model, const QString &name)
{
    const Parameter *parameter = model.find(name);
    return parameter != nullptr ? fill("%1 %2 %3", name, parameter->address, parameter->scale) : "no " + name;
}

} // namespace

class TestModels : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void p900xMatchesItsManual()
    {
        const QString table =
            "SV 0 10,OUTL 1 10,AT 2 1,AL1 3 10,AL2 4 10,CAL 6 1,SN 7 1,ST 8 10,SV01 9 10,TM01 10 10,OU01 11 10,"
            "OU16 56 10,P1 57 10,I1 58 1,D1 59 1,CYT1 62 1,HYS1 63 1,P2 64 1,I2 65 1,D2 66 1,CYT2 67 1,HYS2 68 1,"
            "LOCK 71 1,INP 72 1,DP 75 1,LSP 76 10,USP 77 10,ALD1 80 1,ALD2 82 1,HYSA 86 10,RUCY 93 1,WB 94 10,"
            "SETA 95 1,PAR 97 1,INDO 98 1,BAUD 99 1,PVOS 101 10,SOFT 103 1,OUD 105 1,OPAD 106 10,INP2 118 1,"
            "MV 135 10,PV 138 10,PV2 139 10,OUTH 140 10,STA 141 1,C-0 142 1,TH 143 1,MAN 144 1,UO 145 10,KP 146 10,"
            "EK 147 10,RE 148 1,END 149 1,TRL 150 10,TRH 151 10,SVSE 152 1,LSP2 153 10,USP2 154 10,PVS2 155 10,"
            "A/M 156 1,RAP 157 1,SV17 165 10,OU30 206 10,SAL1 207 1,SAL2 208 1,SAL3 209 1,ALD3 210 1,AL3 211 10";
        for (const QString &entry : table.split(','))
            QCOMPARE(entryOf(*p900x(), entry.section(' ', 0, 0)), entry);
        QCOMPARE(p900x()->parameters().size(), 63 + (3 * 30));
        QCOMPARE(p900x()->find("CT")->confidence, Confidence::Inferred);
    }

    void m2000MatchesOurReading()
    {
        const QStringList names =
            QString("MV MV1 PV PV2 SV - AD1 AL1 HY1 AD2 AL2 HY2 AM AT P I D OUD CYT INP LSP USP OUL OUH TH KV TRL TRH "
                    "TM1 TS1 TM2 TS2 TM3 TS3 RAP STA CAL SN WB KP EK RE END C_O PMA KO SFT DP MAN INP2 LSP2 USP2 PVS2 "
                    "CYT2 GAP PC IC DC")
                .split(' ');
        const QStringList whole =
            QString("AD1 AD2 AM AT OUD INP TH RAP STA CAL SN RE END C_O PMA KO SFT DP MAN INP2").split(' ');
        QVERIFY(m2000()->at(5) == nullptr);
        for (int address = 0; address < names.size(); ++address) {
            if (address == 5)
                continue;
            const QString &name = names[address];
            QCOMPARE(entryOf(*m2000(), name), fill("%1 %2 %3", name, address, whole.contains(name) ? 1 : 10));
            const bool inferred = (address >= 0x06 && address <= 0x13) || (address >= 0x22 && address <= 0x2A);
            QCOMPARE(m2000()->at(address)->confidence == Confidence::Inferred, inferred);
            QCOMPARE(m2000()->at(address)->confidence == Confidence::Unknown, address >= 0x2B && address <= 0x2D);
        }
        QCOMPARE(entryOf(*m2000(), "C01"), "C01 256 10");
        QCOMPARE(entryOf(*m2000(), "T02"), "T02 272 10");
        QCOMPARE(entryOf(*m2000(), "OU90"), "OU90 1332 10");
    }

    void everythingIsDescribed()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            QCOMPARE((*model)[Role::Input].choices.size(), 13);
            QVERIFY(!model->panelOnly.empty());
            for (const Parameter &parameter : model->parameters())
                QVERIFY2(!parameter.title.isEmpty() && parameter.help.endsWith('.'), qPrintable(parameter.name));
        }
    }

    void knowsTheLimitsOfARead()
    {
        QVERIFY(p900x()->allowsRead(135, 16) && !p900x()->allowsRead(135, 17));
        QVERIFY(p900x()->allowsRead(0, 10) && !p900x()->allowsRead(0, 11));
        QVERIFY(m2000()->allowsRead(256, 1) && !m2000()->allowsRead(256, 2));
    }

    void refusesWithTheRangeOrTheNearestName()
    {
        const ModelPtr model = p900x();
        const Values values = withSettings(model, {{"LSP", 0}, {"USP", 12000}});
        QCOMPARE(values.encode(*model->find("sv"), 98.7).value(), 987);
        VERIFY_FAILS(Input, "0 to 1200", values.encode(*model->find("SV"), 1200.1));
        VERIFY_FAILS(Input, "98.7 and 98.8", values.encode(*model->find("SV"), 98.75));
        VERIFY_FAILS(Input, "3276.7", values.encode(*model->find("P1"), 3600));
        VERIFY_FAILS(Input, "6 (K)", values.encode(*model->find("INP"), 13));
        VERIFY_FAILS(Input, "nearest name is OUTH", model->lookUp("OUHT"));
        VERIFY_FAILS(Input, "panel only", model->lookUp("rtm"));
    }

    void scalesAnAlarmByItsMode()
    {
        const Parameter &alarm = *p900x()->find("AL1");
        QCOMPARE(withSettings(p900x(), {{"ALD1", 7}, {"AL1", 3}}).value(alarm), 3.0);
        QCOMPARE(withSettings(p900x(), {{"ALD1", 1}, {"AL1", 3}}).value(alarm), 0.3);
    }

    void showsWhatARealUnitHolds()
    {
        QCOMPARE(withSettings(p900x(), {{"INP", 77}}).text(*p900x()->find("INP"), {}), "77");
        QCOMPARE(withSettings(p900x(), {{"PV", -125}}).text(*p900x()->find("PV"), TemperatureUnit::Fahrenheit),
                 "-12.5 °F");
        QVERIFY(!withSettings(p900x(), {{"PV", INT16_MAX}}).value(Role::Pv));
        QVERIFY(!withSettings(p900x(), {{"PV", INT16_MIN}}).value(Role::Pv));
    }

    void aUsersFileCorrectsOrAddsAModel()
    {
        const Folder folder;
        QByteArray text = contentOf(sample("model-v1.json"));
        std::ignore = folder.put("a.json", text);
        std::ignore = folder.put("b.json", QByteArray(text).replace(R"("id": "bench")", R"("id": "m2000")"));
        const Catalog catalog = Catalog::withUserModels(folder.path()).value();
        QCOMPARE(catalog.models().size(), 3);
        QCOMPARE(entryOf(*catalog.find("BENCH").value(), "TM02"), "TM02 104 10");
        QCOMPARE(catalog.find("m2000").value()->segmentCount(), 4);

        std::ignore = folder.put("b.json", text.replace(R"("MV", "address": 2,)", R"("MV", "address": 1,)"));
        VERIFY_FAILS(Input, "both have address 1", Catalog::withUserModels(folder.path()));
    }
};

QTEST_GUILESS_MAIN(TestModels)
#include "tst_models.moc"
