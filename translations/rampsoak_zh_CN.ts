<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>It lasts %1, and goes up to %2 %3.</source>
        <translation>历时 %1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Nothing can be shown yet; see below.</source>
        <translation>暂时无法显示；请参见下方。</translation>
    </message>
    <message>
        <source>The table gives no start, so its first step rises from 0. You can give one in the editor.</source>
        <translation>表格未给出起始温度，因此第一步从 0 升起。您可以在编辑器中指定。</translation>
    </message>
    <message>
        <source>The readings to choose from</source>
        <translation>可供选择的读法</translation>
    </message>
    <message>
        <source>Notes on the import</source>
        <translation>导入附注</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>请选择一项</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>烧成表(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Forget my choices</source>
        <translation>清除我的选择(&amp;F)</translation>
    </message>
    <message>
        <source>Choose what each column is, untick a row, or double-click a cell to correct it.</source>
        <translation>请选择各列的用途、取消勾选某一行，或双击单元格加以修正。</translation>
    </message>
    <message>
        <source>Choose below. Steps are shown as target/minutes.</source>
        <translation>请在下方选择。步骤以“目标/分钟”显示。</translation>
    </message>
    <message>
        <source>&amp;Add to the steps in the editor</source>
        <translation>加到编辑器的步骤之后(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace them</source>
        <translation>替换它们(&amp;R)</translation>
    </message>
</context>
<context>
    <name>LibraryDialog</name>
    <message>
        <source>Search names and notes</source>
        <translation>搜索名称与备注</translation>
    </message>
    <message>
        <source>&amp;Folder…</source>
        <translation>文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Not readable as recipes (%1): %2</source>
        <translation>无法读成配方（%1 个）：%2</translation>
    </message>
    <message>
        <source>The examples, and up to %1 recipes in %2</source>
        <translation>示例，以及 %2 中最多 %1 个配方</translation>
    </message>
    <message>
        <source>example</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Up to %1 %2, %3</source>
        <translation>最高 %1 %2，%3</translation>
    </message>
    <message>
        <source>The folder of recipes</source>
        <translation>配方文件夹</translation>
    </message>
    <message>
        <source>Opening it asks how to read it</source>
        <translation>打开时会询问读法</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>RecipeFiles</name>
    <message>
        <source>Save the recipe in the editor first?</source>
        <translation>要先保存编辑器中的配方吗？</translation>
    </message>
    <message>
        <source>It has changes that are not saved.</source>
        <translation>它有尚未保存的更改。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>放弃更改</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Open a recipe</source>
        <translation>打开配方</translation>
    </message>
    <message>
        <source>Compare with a recipe</source>
        <translation>与配方比较</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>保存配方</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>配方 (*.json)</translation>
    </message>
    <message>
        <source>%1 is not the name of a recipe file.</source>
        <translation>%1 不是配方文件的名称。</translation>
    </message>
    <message>
        <source>End it in .json, or use Export.</source>
        <translation>请以 .json 结尾，或使用“导出”。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Export the recipe</source>
        <translation>导出配方</translation>
    </message>
    <message>
        <source>Recipes and tables (*.json *.csv *.CSV *.tsv *.txt *.xlsx *.ods *.md *.html)</source>
        <translation>配方与表格 (*.json *.csv *.CSV *.tsv *.txt *.xlsx *.ods *.md *.html)</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings of all groups</source>
        <translation>所有组别的共用设置</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>The controller starts heating to its SV at once.</source>
        <translation>控制器会立即开始朝 SV 加热。</translation>
    </message>
    <message>
        <source>SV, if PV is %1 %2 at the start</source>
        <translation>SV（假设启动时 PV 为 %1 %2）</translation>
    </message>
</context>
<context>
    <name>models</name>
    <message>
        <source>Process</source>
        <translation>过程</translation>
    </message>
    <message>
        <source>Input and limits</source>
        <translation>输入与上下限</translation>
    </message>
    <message>
        <source>Input correction</source>
        <translation>输入补偿</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>冷却</translation>
    </message>
    <message>
        <source>Second input</source>
        <translation>第二组输入</translation>
    </message>
    <message>
        <source>Retransmission</source>
        <translation>传送</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>未说明</translation>
    </message>
    <message>
        <source>The manual&apos;s key symbols are illegible, so the key that goes with SET is our best reading.</source>
        <translation>说明书的按键符号无法辨认，与 SET 同按的键是我们的推定。</translation>
    </message>
    <message>
        <source>Lit while the output is on.</source>
        <translation>有输出时亮。</translation>
    </message>
    <message>
        <source>Lit during an auto-tune.</source>
        <translation>自整定时亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 1 is on.</source>
        <translation>报警 1 动作时亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 2 is on.</source>
        <translation>报警 2 动作时亮。</translation>
    </message>
    <message>
        <source>Flashes while the program runs, and stays lit while it is paused or waiting.</source>
        <translation>程序运行时闪烁，暂停或等待时常亮。</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>J</source>
        <translation>J</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Pt100</source>
        <translation>Pt100</translation>
    </message>
    <message>
        <source>Cu50</source>
        <translation>Cu50</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>W1</source>
        <translation>W1</translation>
    </message>
    <message>
        <source>W2</source>
        <translation>W2</translation>
    </message>
    <message>
        <source>deviation high</source>
        <translation>偏差高报警</translation>
    </message>
    <message>
        <source>deviation low</source>
        <translation>偏差低报警</translation>
    </message>
    <message>
        <source>absolute high</source>
        <translation>绝对值高报警</translation>
    </message>
    <message>
        <source>absolute low</source>
        <translation>绝对值低报警</translation>
    </message>
    <message>
        <source>inside band</source>
        <translation>区域内报警</translation>
    </message>
    <message>
        <source>outside band</source>
        <translation>区域外报警</translation>
    </message>
    <message>
        <source>deviation low, not on first approach</source>
        <translation>偏差低报警，第一次不报</translation>
    </message>
    <message>
        <source>absolute low, not on first approach</source>
        <translation>绝对值低报警，第一次不报</translation>
    </message>
    <message>
        <source>sensor fault</source>
        <translation>传感器故障</translation>
    </message>
    <message>
        <source>outside band, not on first approach</source>
        <translation>区域外报警，第一次不报</translation>
    </message>
    <message>
        <source>segment end</source>
        <translation>段结束报警</translation>
    </message>
    <message>
        <source>program end</source>
        <translation>程序结束报警</translation>
    </message>
    <message>
        <source>soak timer</source>
        <translation>恒温计时报警</translation>
    </message>
    <message>
        <source>Segment %1 target</source>
        <translation>第 %1 段终点温度</translation>
    </message>
    <message>
        <source>The temperature at which the segment ends. SV moves to it in a straight line.</source>
        <translation>此段结束时的温度。SV 沿直线移向此值。</translation>
    </message>
    <message>
        <source>Segment %1 time</source>
        <translation>第 %1 段时间</translation>
    </message>
    <message>
        <source>How long the segment lasts. A segment with no time and a target of 0 ends the group.</source>
        <translation>此段持续的时间。时间与终点温度都是 0 的段表示组别结束。</translation>
    </message>
    <message>
        <source>Segment %1 output limit</source>
        <translation>第 %1 段输出高限</translation>
    </message>
    <message>
        <source>The highest output during the segment. 0 means no heat.</source>
        <translation>此段期间的最高输出。0 表示不加热。</translation>
    </message>
    <message>
        <source>The power demanded from the main output. It can be written in manual mode only.</source>
        <translation>要求主输出提供的功率。只有手动模式下才能写入。</translation>
    </message>
    <message>
        <source>Cooling output</source>
        <translation>冷却输出</translation>
    </message>
    <message>
        <source>The demand on the second output. It can be written in manual mode only, and its own mode switch has no listed register.</source>
        <translation>第二组输出的输出量。只有手动模式下才能写入，而它自己的手自动切换没有列出寄存器。</translation>
    </message>
    <message>
        <source>heat/cool</source>
        <translation>加热/冷却</translation>
    </message>
    <message>
        <source>Process value</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>The temperature measured at the main input.</source>
        <translation>主输入测得的温度。</translation>
    </message>
    <message>
        <source>The value measured at the second input, where one is fitted and enabled.</source>
        <translation>第二组输入测得的值（须已配备并启用）。</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>设定值</translation>
    </message>
    <message>
        <source>The temperature to hold. While a program runs, the program moves it.</source>
        <translation>要保持的温度。程序运行时由程序改变。</translation>
    </message>
    <message>
        <source>Alarm 1 mode</source>
        <translation>报警 1 模式</translation>
    </message>
    <message>
        <source>What alarm 1 watches. Changing it changes the meaning of AL1. The numbers of the modes are inferred.</source>
        <translation>报警 1 监视的条件。更改后 AL1 的含义也会改变。各模式的编号是推定的。</translation>
    </message>
    <message>
        <source>Alarm 1 value</source>
        <translation>报警 1 设定值</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as AD1 says.</source>
        <translation>视 AD1 而定，可以是与 SV 的偏差、温度、段号或时间。</translation>
    </message>
    <message>
        <source>Alarm 1 hysteresis</source>
        <translation>报警 1 回差</translation>
    </message>
    <message>
        <source>How far PV must come back before the alarm clears. AL and HY may be the other way round.</source>
        <translation>PV 须回退多少，报警才会解除。AL 与 HY 的位置可能相反。</translation>
    </message>
    <message>
        <source>Alarm 2 mode</source>
        <translation>报警 2 模式</translation>
    </message>
    <message>
        <source>What alarm 2 watches. Changing it changes the meaning of AL2. The numbers of the modes are inferred.</source>
        <translation>报警 2 监视的条件。更改后 AL2 的含义也会改变。各模式的编号是推定的。</translation>
    </message>
    <message>
        <source>Alarm 2 value</source>
        <translation>报警 2 设定值</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as AD2 says.</source>
        <translation>视 AD2 而定，可以是与 SV 的偏差、温度、段号或时间。</translation>
    </message>
    <message>
        <source>Alarm 2 hysteresis</source>
        <translation>报警 2 回差</translation>
    </message>
    <message>
        <source>Auto or manual</source>
        <translation>自动/手动</translation>
    </message>
    <message>
        <source>In manual mode the output stays where you put it, whatever the temperature does.</source>
        <translation>手动模式下，无论温度如何变化，输出都维持在您设置的值。</translation>
    </message>
    <message>
        <source>Say whether the controller is in automatic or manual mode. It is automatic unless somebody has switched it.</source>
        <translation>请指出控制器处于自动还是手动模式。除非有人切换过，否则是自动。</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Auto-tune</source>
        <translation>自整定</translation>
    </message>
    <message>
        <source>Swings the output between its limits around SV, then replaces P, I and D. Returns to off when done. Tune with a typical load in the furnace.</source>
        <translation>在 SV 附近让输出于上下限之间摆动，然后替换 P、I、D。完成后自动关闭。进行时炉内请放入平常的负载。</translation>
    </message>
    <message>
        <source>Read AT in level 1. Setting it to 1 heats at full power, so switch the heater&apos;s supply off first.</source>
        <translation>请查看第 1 层的 AT。设为 1 会以全功率加热，因此请先切断加热器的电源。</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Proportional band</source>
        <translation>比例带</translation>
    </message>
    <message>
        <source>The output swings fully over this share of the range. Smaller reacts harder.</source>
        <translation>在量程的这个比例内，输出从最小变到最大。越小反应越强。</translation>
    </message>
    <message>
        <source>Integral time</source>
        <translation>积分时间</translation>
    </message>
    <message>
        <source>How quickly a lasting error is worked off. Smaller is quicker; 0 turns it off.</source>
        <translation>消除持续偏差的快慢。越小越快；0 表示关闭。</translation>
    </message>
    <message>
        <source>Derivative time</source>
        <translation>微分时间</translation>
    </message>
    <message>
        <source>How much the output brakes against a moving PV. 0 turns it off.</source>
        <translation>输出抑制 PV 变动的强度。0 表示关闭。</translation>
    </message>
    <message>
        <source>Control direction</source>
        <translation>控制方向</translation>
    </message>
    <message>
        <source>Whether more output heats or cools. The wrong choice drives the temperature away from SV.</source>
        <translation>输出增加时是加热还是冷却。选错会使温度远离 SV。</translation>
    </message>
    <message>
        <source>Read OUD in level 2. The wrong direction can turn the output full on, so switch the heater&apos;s supply off before you change it.</source>
        <translation>请查看第 2 层的 OUD。方向错误可能导致全输出，因此更改前请先切断加热器的电源。</translation>
    </message>
    <message>
        <source>heat</source>
        <translation>加热</translation>
    </message>
    <message>
        <source>cool</source>
        <translation>冷却</translation>
    </message>
    <message>
        <source>Output cycle</source>
        <translation>工作周期</translation>
    </message>
    <message>
        <source>0 for a current output, 1 for a solid-state relay, otherwise the period of a relay in seconds.</source>
        <translation>电流输出设 0，固态继电器设 1，其他值为继电器的周期秒数。</translation>
    </message>
    <message>
        <source>Input type</source>
        <translation>输入种类</translation>
    </message>
    <message>
        <source>The sensor on the main input. It must match the wiring and the links on the board, or PV is wrong.</source>
        <translation>主输入的传感器。必须与接线及电路板上的短接帽一致，否则 PV 会错误。</translation>
    </message>
    <message>
        <source>Read INP in level 3. Another input type may reset LSP and USP, so note them before you change it.</source>
        <translation>请查看第 3 层的 INP。改用其他输入种类可能会重置 LSP 与 USP，更改前请先记下它们。</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>设定值下限</translation>
    </message>
    <message>
        <source>The lowest setpoint allowed. The panel flags a PV below it.</source>
        <translation>允许的最低设定值。PV 低于此值时面板会提示。</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>设定值上限</translation>
    </message>
    <message>
        <source>The highest setpoint allowed. The panel flags a PV above it.</source>
        <translation>允许的最高设定值。PV 高于此值时面板会提示。</translation>
    </message>
    <message>
        <source>Lowest output</source>
        <translation>输出下限</translation>
    </message>
    <message>
        <source>Automatic control never goes below this output.</source>
        <translation>自动控制的输出绝不低于此值。</translation>
    </message>
    <message>
        <source>Highest output</source>
        <translation>输出上限</translation>
    </message>
    <message>
        <source>Automatic control never goes above this output.</source>
        <translation>自动控制的输出绝不高于此值。</translation>
    </message>
    <message>
        <source>What the first retransmission output carries.</source>
        <translation>第一组传送输出的内容。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>PV 4-20 mA</source>
        <translation>PV 4-20 mA</translation>
    </message>
    <message>
        <source>PV 20-4 mA</source>
        <translation>PV 20-4 mA</translation>
    </message>
    <message>
        <source>SV 4-20 mA</source>
        <translation>SV 4-20 mA</translation>
    </message>
    <message>
        <source>SV 20-4 mA</source>
        <translation>SV 20-4 mA</translation>
    </message>
    <message>
        <source>MV 4-20 mA</source>
        <translation>MV 4-20 mA</translation>
    </message>
    <message>
        <source>MV 20-4 mA</source>
        <translation>MV 20-4 mA</translation>
    </message>
    <message>
        <source>PV - PV2, 4-20 mA</source>
        <translation>PV - PV2, 4-20 mA</translation>
    </message>
    <message>
        <source>PV - PV2, 20-4 mA</source>
        <translation>PV - PV2, 20-4 mA</translation>
    </message>
    <message>
        <source>Second output ratio</source>
        <translation>副控配比系数</translation>
    </message>
    <message>
        <source>The second output as a share of the first: 100 is equal, 50 is half.</source>
        <translation>第二组输出相对于第一组的比例：100 为相等，50 为一半。</translation>
    </message>
    <message>
        <source>Retransmission, low end</source>
        <translation>传送量程下限</translation>
    </message>
    <message>
        <source>The value at the bottom of the retransmitted range.</source>
        <translation>传送范围最低端对应的值。</translation>
    </message>
    <message>
        <source>Retransmission, high end</source>
        <translation>传送量程上限</translation>
    </message>
    <message>
        <source>The value at the top of the retransmitted range.</source>
        <translation>传送范围最高端对应的值。</translation>
    </message>
    <message>
        <source>Correction point 1</source>
        <translation>补偿点 1</translation>
    </message>
    <message>
        <source>The reading at which TS1 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS1 所对应的读数。三点都是 0 时不补偿；TM1 = USP 时 TS1 为定值补偿。</translation>
    </message>
    <message>
        <source>Correction 1</source>
        <translation>补偿值 1</translation>
    </message>
    <message>
        <source>Added to the reading at TM1. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM1 处加到读数上。寄存器表允许 -200 到 1000；面板上为 -100 到 100。</translation>
    </message>
    <message>
        <source>Correction point 2</source>
        <translation>补偿点 2</translation>
    </message>
    <message>
        <source>The reading at which TS2 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS2 所对应的读数。三点都是 0 时不补偿；TM1 = USP 时 TS1 为定值补偿。</translation>
    </message>
    <message>
        <source>Correction 2</source>
        <translation>补偿值 2</translation>
    </message>
    <message>
        <source>Added to the reading at TM2. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM2 处加到读数上。寄存器表允许 -200 到 1000；面板上为 -100 到 100。</translation>
    </message>
    <message>
        <source>Correction point 3</source>
        <translation>补偿点 3</translation>
    </message>
    <message>
        <source>The reading at which TS3 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS3 所对应的读数。三点都是 0 时不补偿；TM1 = USP 时 TS1 为定值补偿。</translation>
    </message>
    <message>
        <source>Correction 3</source>
        <translation>补偿值 3</translation>
    </message>
    <message>
        <source>Added to the reading at TM3. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM3 处加到读数上。寄存器表允许 -200 到 1000；面板上为 -100 到 100。</translation>
    </message>
    <message>
        <source>Program running</source>
        <translation>程序运行</translation>
    </message>
    <message>
        <source>Starts and stops the program; a pause does not show here. Unrelated to the soft-start item that the panel calls RAP.</source>
        <translation>启动与停止程序；暂停不会显示在这里。与面板上名为 RAP 的软启动项目无关。</translation>
    </message>
    <message>
        <source>Say whether a program is running (the PRO lamp), not the panel&apos;s item RAP. Switch the heater&apos;s supply off before you start one, and let it reach segment 2.</source>
        <translation>请指出程序是否在运行（看 PRO 灯），而不是面板上的 RAP 项目。启动程序前请先切断加热器的电源，并让它运行到第 2 段。</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Start mode</source>
        <translation>启动方式</translation>
    </message>
    <message>
        <source>0 holds SV with no program, and heats at once. With any other choice the output is off until a program is started.</source>
        <translation>0 表示不用程序而保持 SV，且会立即加热。选其他值时，在程序启动之前输出都是关闭的。</translation>
    </message>
    <message>
        <source>Read STA in level 1. At 0 the controller heats to SV at once, so switch the heater&apos;s supply off before you change it.</source>
        <translation>请查看第 1 层的 STA。设为 0 时控制器会立即朝 SV 加热，因此更改前请先切断加热器的电源。</translation>
    </message>
    <message>
        <source>fixed setpoint</source>
        <translation>定值控制</translation>
    </message>
    <message>
        <source>start from 0</source>
        <translation>从 0 启动</translation>
    </message>
    <message>
        <source>start from PV</source>
        <translation>从 PV 启动</translation>
    </message>
    <message>
        <source>start from PV, also after a power cut</source>
        <translation>从 PV 启动，断电后亦同</translation>
    </message>
    <message>
        <source>Selected group</source>
        <translation>选定的组别</translation>
    </message>
    <message>
        <source>The number of the first segment of the group that a start will run.</source>
        <translation>启动时要运行的组别，以其第一段的段号表示。</translation>
    </message>
    <message>
        <source>Running segment</source>
        <translation>运行段号</translation>
    </message>
    <message>
        <source>The segment that is running now. Changing it jumps within the group.</source>
        <translation>当前正在运行的段。更改此值可在组别内跳段。</translation>
    </message>
    <message>
        <source>Read SN in level 1. It changes only while a program runs.</source>
        <translation>请查看第 1 层的 SN。它只在程序运行时才会变化。</translation>
    </message>
    <message>
        <source>Wait band</source>
        <translation>等待区</translation>
    </message>
    <message>
        <source>The clock of a soak stands still while PV is further than this from SV. With 0 it never waits.</source>
        <translation>PV 与 SV 的偏差大于此值时，恒温段的计时会停住。0 表示从不等待。</translation>
    </message>
    <message>
        <source>Ramp gain factor</source>
        <translation>升温增益系数</translation>
    </message>
    <message>
        <source>Changes the gain on a rising ramp, to follow it more closely.</source>
        <translation>改变升温段的增益，使跟踪更紧密。</translation>
    </message>
    <message>
        <source>Ramp error aim</source>
        <translation>升温偏差希望值</translation>
    </message>
    <message>
        <source>How far PV may trail SV on a rising ramp.</source>
        <translation>升温时容许 PV 落后 SV 的幅度。</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>循环次数</translation>
    </message>
    <message>
        <source>How many more times the group runs by itself after the first.</source>
        <translation>组别运行一次之后，再自动运行的次数。</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>结束方式</translation>
    </message>
    <message>
        <source>What happens after the last segment.</source>
        <translation>最后一段结束后的动作。</translation>
    </message>
    <message>
        <source>output off</source>
        <translation>关闭输出</translation>
    </message>
    <message>
        <source>hold the last SV</source>
        <translation>保持最后的 SV</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>In the register table, but not explained by the manual. Shown raw and never written.</source>
        <translation>列在寄存器表中，但说明书没有解释。只显示原始值，一律不写入。</translation>
    </message>
    <message>
        <source>Input filter</source>
        <translation>输入滤波</translation>
    </message>
    <message>
        <source>Smooths the main input.</source>
        <translation>使主输入的读数平滑。</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Decimal places on the panel. It does not change the scale of any register.</source>
        <translation>面板上的小数位数。不会改变任何寄存器的倍率。</translation>
    </message>
    <message>
        <source>Manual lock</source>
        <translation>手动锁定</translation>
    </message>
    <message>
        <source>Whether the controller may be put in manual mode.</source>
        <translation>是否允许将控制器切到手动模式。</translation>
    </message>
    <message>
        <source>manual allowed</source>
        <translation>手动开放</translation>
    </message>
    <message>
        <source>manual forbidden</source>
        <translation>手动禁止</translation>
    </message>
    <message>
        <source>Second input type</source>
        <translation>第二组输入种类</translation>
    </message>
    <message>
        <source>The sensor on the second input.</source>
        <translation>第二组输入的传感器。</translation>
    </message>
    <message>
        <source>Second input, low limit</source>
        <translation>第二组输入下限</translation>
    </message>
    <message>
        <source>The bottom of the second input&apos;s range.</source>
        <translation>第二组输入范围的最低值。</translation>
    </message>
    <message>
        <source>Second input, high limit</source>
        <translation>第二组输入上限</translation>
    </message>
    <message>
        <source>The top of the second input&apos;s range.</source>
        <translation>第二组输入范围的最高值。</translation>
    </message>
    <message>
        <source>Second input, offset</source>
        <translation>第二组输入修正</translation>
    </message>
    <message>
        <source>Added to the second input&apos;s reading.</source>
        <translation>加到第二组输入的读数上。</translation>
    </message>
    <message>
        <source>Cooling output cycle</source>
        <translation>冷却工作周期</translation>
    </message>
    <message>
        <source>Heat/cool gap</source>
        <translation>冷热间隙</translation>
    </message>
    <message>
        <source>Overlap or dead band between the two outputs.</source>
        <translation>两组输出之间的重叠区或不灵敏区。</translation>
    </message>
    <message>
        <source>Cooling proportional band</source>
        <translation>冷却比例带</translation>
    </message>
    <message>
        <source>Cooling integral time</source>
        <translation>冷却积分时间</translation>
    </message>
    <message>
        <source>Cooling derivative time</source>
        <translation>冷却微分时间</translation>
    </message>
    <message>
        <source>Soft-start rise</source>
        <translation>软启动斜率温度</translation>
    </message>
    <message>
        <source>SV climbs by this much in each RTM.</source>
        <translation>每经过一个 RTM，SV 上升此值。</translation>
    </message>
    <message>
        <source>Soft-start time</source>
        <translation>软启动斜率时间</translation>
    </message>
    <message>
        <source>The minutes in which SV climbs by RAP.</source>
        <translation>SV 上升一个 RAP 所用的分钟数。</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>倒计时</translation>
    </message>
    <message>
        <source>The minutes left in the running segment.</source>
        <translation>运行中的段还剩多少分钟。</translation>
    </message>
    <message>
        <source>Alarm 3 value</source>
        <translation>报警 3 设定值</translation>
    </message>
    <message>
        <source>The value for the third alarm, where it is enabled.</source>
        <translation>第三组报警的设定值（须已启用）。</translation>
    </message>
    <message>
        <source>Alarm 3 mode</source>
        <translation>报警 3 模式</translation>
    </message>
    <message>
        <source>What the third alarm watches.</source>
        <translation>第三组报警监视的条件。</translation>
    </message>
    <message>
        <source>Alarm 3 hysteresis</source>
        <translation>报警 3 回差</translation>
    </message>
    <message>
        <source>How far PV must come back before the third alarm clears.</source>
        <translation>PV 须回退多少，第三组报警才会解除。</translation>
    </message>
    <message>
        <source>Dry-out temperature</source>
        <translation>除湿温度</translation>
    </message>
    <message>
        <source>Below this PV the output is held at LMO, to dry damp elements.</source>
        <translation>PV 低于此值时，输出保持在 LMO，以烘干受潮的加热元件。</translation>
    </message>
    <message>
        <source>Dry-out output</source>
        <translation>除湿输出</translation>
    </message>
    <message>
        <source>The output while PV is below SRT.</source>
        <translation>PV 低于 SRT 时的输出。</translation>
    </message>
    <message>
        <source>Second retransmission</source>
        <translation>第二组传送</translation>
    </message>
    <message>
        <source>What the second retransmission output carries; the choices are those of TH.</source>
        <translation>第二组传送输出的内容；选项与 TH 相同。</translation>
    </message>
    <message>
        <source>Panel lock</source>
        <translation>面板锁定</translation>
    </message>
    <message>
        <source>Limits what the keys can change.</source>
        <translation>限制按键可修改的项目。</translation>
    </message>
    <message>
        <source>Main input zero</source>
        <translation>主输入零点</translation>
    </message>
    <message>
        <source>Set at the factory; leave it alone.</source>
        <translation>出厂时已调好，请勿改动。</translation>
    </message>
    <message>
        <source>Main input span</source>
        <translation>主输入满度</translation>
    </message>
    <message>
        <source>Main output zero</source>
        <translation>主输出零位</translation>
    </message>
    <message>
        <source>Trims the current signal.</source>
        <translation>微调电流信号。</translation>
    </message>
    <message>
        <source>Main output span</source>
        <translation>主输出满度</translation>
    </message>
    <message>
        <source>Retransmission zero</source>
        <translation>传送零位</translation>
    </message>
    <message>
        <source>Retransmission span</source>
        <translation>传送满度</translation>
    </message>
    <message>
        <source>Second retransmission zero</source>
        <translation>第二组传送零位</translation>
    </message>
    <message>
        <source>Second retransmission span</source>
        <translation>第二组传送满度</translation>
    </message>
    <message>
        <source>Cold-junction temperature</source>
        <translation>冷端温度</translation>
    </message>
    <message>
        <source>Cold-junction constant</source>
        <translation>冷端常数</translation>
    </message>
    <message>
        <source>Output soft start</source>
        <translation>输出软启动</translation>
    </message>
    <message>
        <source>Seconds over which the output comes up, 0 to 30.</source>
        <translation>输出逐渐升高所用的秒数，0 到 30。</translation>
    </message>
    <message>
        <source>Line format</source>
        <translation>通信格式</translation>
    </message>
    <message>
        <source>E81, N81 or N82.</source>
        <translation>E81、N81 或 N82。</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>1 is 4800, and each step doubles it, up to 153600 at 6. 0 leaves Modbus for master/slave mode.</source>
        <translation>1 为 4800，每加一级加倍，6 为 153600。0 会离开 Modbus，改为主从通信。</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>The controller&apos;s Modbus address.</source>
        <translation>控制器的 Modbus 地址。</translation>
    </message>
    <message>
        <source>Overshoot control</source>
        <translation>超调抑制</translation>
    </message>
    <message>
        <source>0 is plain PID. Other values add fuzzy control on a cold start.</source>
        <translation>0 为单纯的 PID。其他值会在冷态启动时加入模糊控制。</translation>
    </message>
    <message>
        <source>Working point</source>
        <translation>工作点</translation>
    </message>
    <message>
        <source>The output that holds the temperature steady. An auto-tune sets it.</source>
        <translation>使温度保持稳定的输出量。由自整定设置。</translation>
    </message>
    <message>
        <source>Second input use</source>
        <translation>第二组输入用途</translation>
    </message>
    <message>
        <source>0 off, 1 shown, 2 external SV, 3 load-break alarm.</source>
        <translation>0 关闭，1 显示，2 外部 SV，3 负载断路报警。</translation>
    </message>
    <message>
        <source>Second input zero</source>
        <translation>第二组输入零点</translation>
    </message>
    <message>
        <source>Calibrates the second input.</source>
        <translation>校准第二组输入。</translation>
    </message>
    <message>
        <source>Second input span</source>
        <translation>第二组输入满度</translation>
    </message>
    <message>
        <source>Link and lock</source>
        <translation>通信与锁定</translation>
    </message>
    <message>
        <source>The manual names no key for level 4. Here it is SET, held in level 3.</source>
        <translation>说明书未提到进入第 4 层的按键。这里是在第 3 层按住 SET。</translation>
    </message>
    <message>
        <source>Lit while the main output is on.</source>
        <translation>主输出动作时亮。</translation>
    </message>
    <message>
        <source>Lit while the cooling output is on, or a valve is closing.</source>
        <translation>冷却输出动作或阀门正在关闭时亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 3 is on. The real lamp is also lit by retransmission.</source>
        <translation>报警 3 动作时亮。实机上的这个灯在传送输出时也会亮。</translation>
    </message>
    <message>
        <source>Lit in manual mode.</source>
        <translation>手动模式时亮。</translation>
    </message>
    <message>
        <source>deviation high, not on first approach</source>
        <translation>偏差高报警，第一次不报</translation>
    </message>
    <message>
        <source>inside band, not on first approach</source>
        <translation>区域内报警，第一次不报</translation>
    </message>
    <message>
        <source>absolute high, not on first approach</source>
        <translation>绝对值高报警，第一次不报</translation>
    </message>
    <message>
        <source>on until a sensor fault</source>
        <translation>平时接通，传感器故障时断开</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD1 says.</source>
        <translation>视 ALD1 而定，可以是与 SV 的偏差、温度、段号或时间。</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD2 says.</source>
        <translation>视 ALD2 而定，可以是与 SV 的偏差、温度、段号或时间。</translation>
    </message>
    <message>
        <source>The time left in the running segment. Changing it shortens or lengthens this run of the segment.</source>
        <translation>运行中的段还剩多少时间。更改此值可缩短或延长该段的本次运行。</translation>
    </message>
    <message>
        <source>The output swings fully over this share of the range. Smaller reacts harder. 0 selects on/off control.</source>
        <translation>在量程的这个比例内，输出从最小变到最大。越小反应越强。0 表示 ON/OFF 控制。</translation>
    </message>
    <message>
        <source>On/off hysteresis</source>
        <translation>ON/OFF 回差</translation>
    </message>
    <message>
        <source>The dead band around SV while P1 is 0.</source>
        <translation>P1 为 0 时，SV 附近的不灵敏区。</translation>
    </message>
    <message>
        <source>Cooling on/off hysteresis</source>
        <translation>冷却 ON/OFF 回差</translation>
    </message>
    <message>
        <source>The dead band of the second output while P2 is 0.</source>
        <translation>P2 为 0 时，第二组输出的不灵敏区。</translation>
    </message>
    <message>
        <source>Limits what the keys can change. The manual gives four-digit codes but not the numbers behind them, so the value is kept raw.</source>
        <translation>限制按键可修改的项目。说明书只列出四位代码，没有对应的数值，因此保留原始值。</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>未锁定</translation>
    </message>
    <message>
        <source>SV only</source>
        <translation>仅可改 SV</translation>
    </message>
    <message>
        <source>level 1 only</source>
        <translation>仅可改第 1 层</translation>
    </message>
    <message>
        <source>all locked</source>
        <translation>全部锁定</translation>
    </message>
    <message>
        <source>What alarm 1 watches. Changing it changes the meaning of AL1. That 0 turns it off is inferred.</source>
        <translation>报警 1 监视的条件。更改后 AL1 的含义也会改变。0 表示关闭是推定的。</translation>
    </message>
    <message>
        <source>What alarm 2 watches. Changing it changes the meaning of AL2. That 0 turns it off is inferred.</source>
        <translation>报警 2 监视的条件。更改后 AL2 的含义也会改变。0 表示关闭是推定的。</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>报警回差</translation>
    </message>
    <message>
        <source>How far PV must come back before an alarm clears.</source>
        <translation>PV 须回退多少，报警才会解除。</translation>
    </message>
    <message>
        <source>Valve travel time</source>
        <translation>阀门全程时间</translation>
    </message>
    <message>
        <source>How long the motor takes from closed to fully open.</source>
        <translation>电机从全关到全开所需的时间。</translation>
    </message>
    <message>
        <source>-701 valve drive</source>
        <translation>-701 阀门驱动</translation>
    </message>
    <message>
        <source>Alarm inversion</source>
        <translation>报警反转</translation>
    </message>
    <message>
        <source>Reverses alarm contacts: 100 for alarm 1, 110 for alarms 1 and 2.</source>
        <translation>反转报警触点：100 为报警 1，110 为报警 1 和 2。</translation>
    </message>
    <message>
        <source>Parity and stop bits. Changing it cuts the link. The numbers behind the panel&apos;s labels are not documented.</source>
        <translation>校验位与停止位。更改会切断连接。面板上各标示对应的数值没有文档记载。</translation>
    </message>
    <message>
        <source>8E1</source>
        <translation>8E1</translation>
    </message>
    <message>
        <source>8O1</source>
        <translation>8O1</translation>
    </message>
    <message>
        <source>8N1</source>
        <translation>8N1</translation>
    </message>
    <message>
        <source>8N2</source>
        <translation>8N2</translation>
    </message>
    <message>
        <source>The controller&apos;s Modbus address. Changing it cuts the link.</source>
        <translation>控制器的 Modbus 地址。更改会切断连接。</translation>
    </message>
    <message>
        <source>Changing it cuts the link, and 0 leaves Modbus altogether, which only the panel can undo.</source>
        <translation>更改会切断连接；设为 0 会完全离开 Modbus，只能在面板上改回。</translation>
    </message>
    <message>
        <source>master/slave</source>
        <translation>主从通信</translation>
    </message>
    <message>
        <source>9600</source>
        <translation>9600</translation>
    </message>
    <message>
        <source>19200</source>
        <translation>19200</translation>
    </message>
    <message>
        <source>PV offset</source>
        <translation>PV 偏移</translation>
    </message>
    <message>
        <source>Added to the main input&apos;s reading.</source>
        <translation>加到主输入的读数上。</translation>
    </message>
    <message>
        <source>0 is plain PID. Other values add fuzzy control against overshoot, which needs an auto-tune.</source>
        <translation>0 为单纯的 PID。其他值会加入防超调的模糊控制，须先做自整定。</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>The unit of the segment times of all groups. Changing it makes every program 60 times longer or shorter.</source>
        <translation>所有组别各段时间的单位。更改后每个程序的时间都会变成 60 倍或 1/60。</translation>
    </message>
    <message>
        <source>Read C-T in level 1. If you change it, put it back: it is the unit of every program.</source>
        <translation>请查看第 1 层的 C-T。若有更改，请改回原值：它是所有程序的时间单位。</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>What the second current output carries.</source>
        <translation>第二组电流输出的内容。</translation>
    </message>
    <message>
        <source>Multiplies P on a rising ramp, to follow it more closely.</source>
        <translation>在升温段将 P 乘以此值，使跟踪更紧密。</translation>
    </message>
    <message>
        <source>Keep SV from the bus</source>
        <translation>保存通信写入的 SV</translation>
    </message>
    <message>
        <source>Whether an SV written over Modbus is kept through a power cut.</source>
        <translation>通过 Modbus 写入的 SV 在断电后是否保存。</translation>
    </message>
    <message>
        <source>not kept</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Alarm 1 state</source>
        <translation>报警 1 状态</translation>
    </message>
    <message>
        <source>Whether alarm 1 is active.</source>
        <translation>报警 1 是否动作。</translation>
    </message>
    <message>
        <source>Alarm 2 state</source>
        <translation>报警 2 状态</translation>
    </message>
    <message>
        <source>Whether alarm 2 is active.</source>
        <translation>报警 2 是否动作。</translation>
    </message>
    <message>
        <source>Alarm 3 state</source>
        <translation>报警 3 状态</translation>
    </message>
    <message>
        <source>Whether alarm 3 is active.</source>
        <translation>报警 3 是否动作。</translation>
    </message>
    <message>
        <source>three alarms</source>
        <translation>三组报警</translation>
    </message>
    <message>
        <source>What alarm 3 watches. Changing it changes the meaning of AL3. That 0 turns it off is inferred.</source>
        <translation>报警 3 监视的条件。更改后 AL3 的含义也会改变。0 表示关闭是推定的。</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD3 says.</source>
        <translation>视 ALD3 而定，可以是与 SV 的偏差、温度、段号或时间。</translation>
    </message>
    <message>
        <source>Overlap or dead band between the two outputs, -50 to 50.</source>
        <translation>两组输出之间的重叠区或不灵敏区，-50 到 50。</translation>
    </message>
    <message>
        <source>Step pulse pause</source>
        <translation>步进脉冲间歇</translation>
    </message>
    <message>
        <source>Seconds between the pulses to a valve motor, 0 to 30.</source>
        <translation>送往阀门电机的脉冲之间相隔的秒数，0 到 30。</translation>
    </message>
    <message>
        <source>Cooling output zero</source>
        <translation>冷却输出零位</translation>
    </message>
    <message>
        <source>Cooling output span</source>
        <translation>冷却输出满度</translation>
    </message>
    <message>
        <source>The second output as a share of the first, 1 to 300.</source>
        <translation>第二组输出相对于第一组的比例，1 到 300。</translation>
    </message>
    <message>
        <source>Output contact type</source>
        <translation>输出触点类型</translation>
    </message>
    <message>
        <source>Valve dead band</source>
        <translation>阀门不灵敏区</translation>
    </message>
    <message>
        <source>Changes of output smaller than this, 0.2 to 5 %, do not move the valve.</source>
        <translation>输出的变化小于此值（0.2 到 5 %）时，阀门不动作。</translation>
    </message>
    <message>
        <source>0 is off and 2 takes SV from the second input. Any value but 0 opens level 4.</source>
        <translation>0 为关闭，2 为从第二组输入取得 SV。0 以外的值都会开放第 4 层。</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>温度单位</translation>
    </message>
    <message>
        <source>0 is °C and 1 is °F. It cannot be read, so you give the unit for each station.</source>
        <translation>0 为 °C，1 为 °F。此项无法读取，因此须由您指定各站的单位。</translation>
    </message>
</context>
<context>
    <name>rampsoak::Tr</name>
    <message>
        <source>%1 lacks station %2, which could not be read then.</source>
        <translation>%1 缺少 %2 号站，当时无法读取该站。</translation>
    </message>
    <message>
        <source>%1 holds no bus %2.</source>
        <translation>%1 中没有总线 %2。</translation>
    </message>
    <message>
        <source>--from needs --station, to name the stations that it is for.</source>
        <translation>--from 须配合 --station，以指定目标站。</translation>
    </message>
    <message>
        <source>Neither backup holds station %1.</source>
        <translation>两份备份都没有 %1 号站。</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>差异：%1 项</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>first</source>
        <translation>第一份</translation>
    </message>
    <message>
        <source>live</source>
        <translation>控制器</translation>
    </message>
    <message>
        <source>second</source>
        <translation>第二份</translation>
    </message>
    <message>
        <source>Nothing to restore.</source>
        <translation>无需还原。</translation>
    </message>
    <message>
        <source>Values to restore: %1</source>
        <translation>要还原的数值：%1 项</translation>
    </message>
    <message>
        <source>now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>%1: Its running program will be stopped.</source>
        <translation>%1：正在运行的程序将被停止。</translation>
    </message>
    <message>
        <source>%1: A program is running, so the restore will need --stop.</source>
        <translation>%1：程序正在运行，还原时须加上 --stop。</translation>
    </message>
    <message>
        <source>Saved %1 of %2 stations in %3.</source>
        <translation>已将 %2 个站中的 %1 个存入 %3。</translation>
    </message>
    <message>
        <source>It is missing from the backup.</source>
        <translation>备份中缺少此站。</translation>
    </message>
    <message>
        <source>Overwrite these values (%1)?</source>
        <translation>要覆盖这些数值（%1 项）吗？</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的设置已存于 %1。</translation>
    </message>
    <message>
        <source>Then add --time-unit s or --time-unit min.</source>
        <translation>然后加上 --time-unit s 或 --time-unit min。</translation>
    </message>
    <message>
        <source>Choose another place with --first-segment, or add --yes to accept that.</source>
        <translation>请用 --first-segment 另选位置，或加上 --yes 表示接受。</translation>
    </message>
    <message>
        <source>Look at the PRO lamp on the panel, and add --yes to send the toggle anyway.</source>
        <translation>请查看面板上的 PRO 灯；若仍要发送切换指令，请加上 --yes。</translation>
    </message>
    <message>
        <source>Add --from-unit C or --from-unit F.</source>
        <translation>请加上 --from-unit C 或 --from-unit F。</translation>
    </message>
    <message>
        <source>Nothing was written: there is no terminal to confirm on.</source>
        <translation>未写入任何内容：没有可供确认的终端。</translation>
    </message>
    <message>
        <source>Add --yes.</source>
        <translation>请加上 --yes。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>未指定端口。</translation>
    </message>
    <message>
        <source>Add --port with a serial device, tcp://host:502, rtu+tcp://host:4001 or demo, or add --workspace.</source>
        <translation>请加上 --port 并指定串口设备、tcp://host:502、rtu+tcp://host:4001 或 demo，或加上 --workspace。</translation>
    </message>
    <message>
        <source>The workspace has no bus %1.</source>
        <translation>工作区中没有总线 %1。</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>其中有：%1。</translation>
    </message>
    <message>
        <source>%1 has no bus.</source>
        <translation>%1 中没有总线。</translation>
    </message>
    <message>
        <source>No bus of the workspace has station %1.</source>
        <translation>工作区的总线都没有 %1 号站。</translation>
    </message>
    <message>
        <source>Several buses have a station %1.</source>
        <translation>有多条总线都有 %1 号站。</translation>
    </message>
    <message>
        <source>Add --bus.</source>
        <translation>请加上 --bus。</translation>
    </message>
    <message>
        <source>The workspace has no station.</source>
        <translation>工作区中没有任何站。</translation>
    </message>
    <message>
        <source>The workspace has several stations.</source>
        <translation>工作区中有多个站。</translation>
    </message>
    <message>
        <source>Choose with --station.</source>
        <translation>请用 --station 选择。</translation>
    </message>
    <message>
        <source>There is no history: %1 does not exist.</source>
        <translation>没有历史数据：%1 不存在。</translation>
    </message>
    <message>
        <source>For the demo plant&apos;s, add --port demo.</source>
        <translation>若要演示厂区的数据，请加上 --port demo。</translation>
    </message>
    <message>
        <source>Record some, or give --data-dir.</source>
        <translation>请先记录，或指定 --data-dir。</translation>
    </message>
    <message>
        <source>The history has no such station or bus.</source>
        <translation>历史数据中没有这个站或总线。</translation>
    </message>
    <message>
        <source>--to is not after --from.</source>
        <translation>--to 必须晚于 --from。</translation>
    </message>
    <message>
        <source>Saved %1 rows as %2.</source>
        <translation>已将 %1 条数据保存为 %2。</translation>
    </message>
    <message>
        <source>These are the newest %1. Use --to for older ones.</source>
        <translation>这是最新的 %1 条。较早的请用 --to 查看。</translation>
    </message>
    <message>
        <source>%1: %2 registers written in all.</source>
        <translation>%1：累计写入寄存器 %2 次。</translation>
    </message>
    <message>
        <source>a number of days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>Delete what is older than %1 days, for good and from now on?</source>
        <translation>要从现在起永久删除超过 %1 天的数据吗？</translation>
    </message>
    <message>
        <source>No run has been recorded.</source>
        <translation>尚无运行记录。</translation>
    </message>
    <message>
        <source>a run&apos;s number</source>
        <translation>运行编号</translation>
    </message>
    <message>
        <source>%1. %2 Saved as %3.</source>
        <translation>%1。%2 已保存为 %3。</translation>
    </message>
    <message>
        <source>The nearest is --%1.</source>
        <translation>最接近的是 --%1。</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>请参阅 --help。</translation>
    </message>
    <message>
        <source>--%1 is given twice.</source>
        <translation>--%1 重复指定。</translation>
    </message>
    <message>
        <source>--%1 is given an empty value.</source>
        <translation>--%1 的值是空的。</translation>
    </message>
    <message>
        <source>No command is given.</source>
        <translation>未指定命令。</translation>
    </message>
    <message>
        <source>%1 needs a second word.</source>
        <translation>%1 后面还需要子命令。</translation>
    </message>
    <message>
        <source>There is no command %1.</source>
        <translation>没有 %1 这个命令。</translation>
    </message>
    <message>
        <source>The nearest is &quot;%1&quot;; see --help.</source>
        <translation>最接近的是 &quot;%1&quot;；请参阅 --help。</translation>
    </message>
    <message>
        <source>Usage: rampsoak-cli %1 %2</source>
        <translation>用法：rampsoak-cli %1 %2</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>缺少参数。</translation>
    </message>
    <message>
        <source>%1 is one argument too many.</source>
        <translation>%1 是多余的参数。</translation>
    </message>
    <message>
        <source>%1 has no option --%2.</source>
        <translation>%1 没有 --%2 选项。</translation>
    </message>
    <message>
        <source>%1 is not a time unit.</source>
        <translation>%1 不是时间单位。</translation>
    </message>
    <message>
        <source>Use s or min.</source>
        <translation>请使用 s 或 min。</translation>
    </message>
    <message>
        <source>%1 is not a format.</source>
        <translation>%1 不是可用的格式。</translation>
    </message>
    <message>
        <source>Give a plain number, in the unit of the file.</source>
        <translation>请只输入数字，单位与文件相同。</translation>
    </message>
    <message>
        <source>Expected a number from %1 to %2, not %3.</source>
        <translation>应为 %1 到 %2 的数字，而不是 %3。</translation>
    </message>
    <message>
        <source>Expected point or comma, not %1.</source>
        <translation>应为 point 或 comma，而不是 %1。</translation>
    </message>
    <message>
        <source>At most %1 characters are kept.</source>
        <translation>最多保留 %1 个字符。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>毫秒数</translation>
    </message>
    <message>
        <source>Expected %1 from %2 to %3, not %4.</source>
        <translation>应为 %2 到 %3 的%1，而不是 %4。</translation>
    </message>
    <message>
        <source>Give --port or --workspace, not both.</source>
        <translation>--port 与 --workspace 只能指定其中一个。</translation>
    </message>
    <message>
        <source>CT reads 0, so the times are taken as seconds and shown in minutes. If the panel&apos;s C-T says minutes, add --time-unit min.</source>
        <translation>CT 读数为 0，因此时间视为秒，并以分钟显示。若面板的 C-T 是分钟，请加上 --time-unit min。</translation>
    </message>
    <message>
        <source>The workspace says that it works in %1.</source>
        <translation>工作区记载此站使用 %1。</translation>
    </message>
    <message>
        <source>The recipe is in %1, and the controller is taken to work in %2.</source>
        <translation>配方使用 %1，而控制器被视为使用 %2。</translation>
    </message>
    <message>
        <source>Convert it with &quot;recipe convert --unit&quot;, or give the controller&apos;s unit with --unit.</source>
        <translation>请用 &quot;recipe convert --unit&quot; 转换，或用 --unit 指定控制器的单位。</translation>
    </message>
    <message>
        <source>%1: the recipe is in %2, verified and selected. It lasts %3.</source>
        <translation>%1：配方已写入%2，并已验证及选定。历时 %3。</translation>
    </message>
    <message>
        <source>program read takes one station.</source>
        <translation>program read 只能用于一个站。</translation>
    </message>
    <message>
        <source>Choose it with --station.</source>
        <translation>请用 --station 选择。</translation>
    </message>
    <message>
        <source>There is no program at segment %1.</source>
        <translation>第 %1 段没有程序。</translation>
    </message>
    <message>
        <source>&quot;program list&quot; shows all groups.</source>
        <translation>&quot;program list&quot; 可列出所有组别。</translation>
    </message>
    <message>
        <source>Saved %1 in %2.</source>
        <translation>已将%1存入 %2。</translation>
    </message>
    <message>
        <source>up to %1 %2</source>
        <translation>最高 %1 %2</translation>
    </message>
    <message>
        <source>selected, from segment %1</source>
        <translation>已选定，从第 %1 段起</translation>
    </message>
    <message>
        <source>half written</source>
        <translation>未写完</translation>
    </message>
    <message>
        <source>no program</source>
        <translation>没有程序</translation>
    </message>
    <message>
        <source>a segment</source>
        <translation>段号</translation>
    </message>
    <message>
        <source>%1 takes one station.</source>
        <translation>%1 只能用于一个站。</translation>
    </message>
    <message>
        <source>The group at segment %1 is selected.</source>
        <translation>已选定第 %1 段的组别。</translation>
    </message>
    <message>
        <source>No group begins at segment %1.</source>
        <translation>没有从第 %1 段开始的组别。</translation>
    </message>
    <message>
        <source>Delete the group in %1 of %2?</source>
        <translation>要删除 %2 中%1的组别吗？</translation>
    </message>
    <message>
        <source>The group in %1 is deleted.</source>
        <translation>已删除%1的组别。</translation>
    </message>
    <message>
        <source>No model is given.</source>
        <translation>未指定机型。</translation>
    </message>
    <message>
        <source>Add --model p900x or --model m2000.</source>
        <translation>请加上 --model p900x 或 --model m2000。</translation>
    </message>
    <message>
        <source>The %1 counts its program in minutes only.</source>
        <translation>%1 的程序只能以分钟计时。</translation>
    </message>
    <message>
        <source>From %1 %2, it lasts %3 and takes %4 of the %5&apos;s %6 segments.</source>
        <translation>从 %1 %2 开始，历时 %3，占用 %5 的 %6 段中的 %4 段。</translation>
    </message>
    <message>
        <source>%1 does not say whether it is in °C or °F.</source>
        <translation>%1 未标注单位是 °C 还是 °F。</translation>
    </message>
    <message>
        <source>Saved %1. It lasts %2, and goes up to %3 %4.</source>
        <translation>已保存 %1。历时 %2，最高 %3 %4。</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>已重新连接。</translation>
    </message>
    <message>
        <source>Recording to %1. Ctrl+C ends it.</source>
        <translation>正在记录到 %1。按 Ctrl+C 结束。</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 个样本</translation>
    </message>
    <message>
        <source>%1 polls with no answer</source>
        <translation>%1 次轮询没有应答</translation>
    </message>
    <message>
        <source>No station answered.</source>
        <translation>所有站都没有应答。</translation>
    </message>
    <message>
        <source>alarms: %1</source>
        <translation>报警：%1</translation>
    </message>
    <message>
        <source>(simulated)</source>
        <translation>（模拟）</translation>
    </message>
    <message>
        <source>A scan takes one bus.</source>
        <translation>一次只能扫描一条总线。</translation>
    </message>
    <message>
        <source>unknown device</source>
        <translation>未知设备</translation>
    </message>
    <message>
        <source>No station was found.</source>
        <translation>找不到任何站。</translation>
    </message>
    <message>
        <source>Check the power and the wiring, try swapping A and B, or add --slow and a longer --timeout.</source>
        <translation>请检查电源与接线、试着对调 A、B 两线，或加上 --slow 与较长的 --timeout。</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>%1: %2 is %3 already.</source>
        <translation>%1：%2 已经是 %3。</translation>
    </message>
    <message>
        <source>%1: %2 is now %3; it was %4.</source>
        <translation>%1：%2 现在是 %3，原为 %4。</translation>
    </message>
    <message>
        <source>%1 is not a date.</source>
        <translation>%1 不是日期。</translation>
    </message>
    <message>
        <source>Write it like 2026-01-31, &quot;2026-01-31 08:00&quot; or 2026-01-31T08:00Z.</source>
        <translation>请写成 2026-01-31、&quot;2026-01-31 08:00&quot; 或 2026-01-31T08:00Z。</translation>
    </message>
    <message>
        <source>Daylight saving skips %1.</source>
        <translation>因夏令时，%1 不存在。</translation>
    </message>
    <message>
        <source>Daylight saving repeats %1.</source>
        <translation>因夏令时，%1 会出现两次。</translation>
    </message>
    <message>
        <source>Add its offset, such as +01:00.</source>
        <translation>请加上时差，例如 +01:00。</translation>
    </message>
    <message>
        <source>Station %1: %2</source>
        <translation>%1 号站：%2</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>加引号的文字</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>介于 %1 到 %2 的整数</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a list of at most %1 items</source>
        <translation>最多 %1 项的列表</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>下列之一：%1</translation>
    </message>
    <message>
        <source>%1 is not known here. The nearest name is %2.</source>
        <translation>此处无法识别 %1。最接近的名称是 %2。</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>应为%1。</translation>
    </message>
    <message>
        <source>Missing. Expected %1.</source>
        <translation>缺少此项，应为%1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件是空的。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2).</source>
        <translation>第 %1 行不是有效的 JSON（%2）。</translation>
    </message>
    <message>
        <source>The file is cut short, damaged or of another kind.</source>
        <translation>文件不完整、已损坏或类型不符。</translation>
    </message>
    <message>
        <source>This is not a %1 file.</source>
        <translation>这不是 %1 文件。</translation>
    </message>
    <message>
        <source>This is a %1 file, not a %2 file.</source>
        <translation>这是 %1 文件，不是 %2 文件。</translation>
    </message>
    <message>
        <source>A newer Rampsoak wrote this file: it is version %1, and this one reads up to %2.</source>
        <translation>此文件由较新的 Rampsoak 写入：文件版本为 %1，本软件最高只能读取版本 %2。</translation>
    </message>
    <message>
        <source>Update Rampsoak to open it.</source>
        <translation>请更新 Rampsoak 后再打开。</translation>
    </message>
    <message>
        <source>%1 is not a line format.</source>
        <translation>%1 不是通信格式。</translation>
    </message>
    <message>
        <source>Use 8N1, 8E1, 8O1 or 8N2.</source>
        <translation>请使用 8N1、8E1、8O1 或 8N2。</translation>
    </message>
    <message>
        <source>%1 is not a baud rate of these controllers.</source>
        <translation>%1 不是这些控制器支持的波特率。</translation>
    </message>
    <message>
        <source>Use 4800, 9600, 19200, 38400, 76800 or 153600.</source>
        <translation>请使用 4800、9600、19200、38400、76800 或 153600。</translation>
    </message>
    <message>
        <source>%1 is not a station or a range of stations.</source>
        <translation>%1 不是站号或站号范围。</translation>
    </message>
    <message>
        <source>Stations go from 1 to 255. Write a list like 1,2,5-9.</source>
        <translation>站号为 1 到 255。请写成 1,2,5-9 的形式。</translation>
    </message>
    <message>
        <source>%1 could mean %2 or %3.</source>
        <translation>%1 可能是 %2，也可能是 %3。</translation>
    </message>
    <message>
        <source>Write it without a thousands separator, or with one more decimal.</source>
        <translation>请去掉千位分隔符，或多写一位小数。</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 不是数字。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>所在的文件夹不存在</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>这不是文本文件。</translation>
    </message>
    <message>
        <source>Line %1 is in an unknown encoding.</source>
        <translation>第 %1 行的编码无法识别。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>请将文件保存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 超过 %2 的大小上限。</translation>
    </message>
    <message>
        <source>The bus was closed.</source>
        <translation>总线已关闭。</translation>
    </message>
    <message>
        <source>There is no station %1.</source>
        <translation>没有 %1 号站。</translation>
    </message>
    <message>
        <source>Nothing is written while &quot;Monitor only&quot; is on.</source>
        <translation>“仅监视”启用时不会写入任何内容。</translation>
    </message>
    <message>
        <source>The connection broke before this write, so it was not sent.</source>
        <translation>连接在此次写入前中断，因此并未发送。</translation>
    </message>
    <message>
        <source>Check the station, and try again.</source>
        <translation>请检查该站后再试一次。</translation>
    </message>
    <message>
        <source>No answer.</source>
        <translation>没有应答。</translation>
    </message>
    <message>
        <source>The computer was asleep, so the connection is being made anew.</source>
        <translation>计算机曾进入睡眠，正在重新连接。</translation>
    </message>
    <message>
        <source>Connected.</source>
        <translation>已连接。</translation>
    </message>
    <message>
        <source>No answer: %1.</source>
        <translation>没有应答：%1。</translation>
    </message>
    <message>
        <source>It refused to %1, with the Modbus exception &quot;%2&quot;.</source>
        <translation>控制器拒绝%1，Modbus 异常为“%2”。</translation>
    </message>
    <message>
        <source>it may answer an earlier request</source>
        <translation>可能是先前请求的应答</translation>
    </message>
    <message>
        <source>it came late, after %1 ms</source>
        <translation>迟到，%1 ms 后才收到</translation>
    </message>
    <message>
        <source>that request was answered already</source>
        <translation>该请求已有应答</translation>
    </message>
    <message>
        <source>it fits no request</source>
        <translation>不符合任何请求</translation>
    </message>
    <message>
        <source>No readable answer, only garbled bytes.</source>
        <translation>没有可解读的应答，只有乱码。</translation>
    </message>
    <message>
        <source>Check the baud rate and format, and that no two controllers share its address.</source>
        <translation>请检查波特率与格式，并确认没有两台控制器共用此地址。</translation>
    </message>
    <message>
        <source>Check its power, wiring and address, and that it is set to %1.</source>
        <translation>请检查其电源、接线与地址，并确认已设为 %1。</translation>
    </message>
    <message>
        <source>The gateway does not answer the connection.</source>
        <translation>网关未响应连接。</translation>
    </message>
    <message>
        <source>Check the address, the network and the gateway&apos;s power.</source>
        <translation>请检查地址、网络与网关的电源。</translation>
    </message>
    <message>
        <source>Reading station %1</source>
        <translation>正在读取 %1 号站</translation>
    </message>
    <message>
        <source>It reads as the model %1, not %2.</source>
        <translation>读到的机型是 %1，不是 %2。</translation>
    </message>
    <message>
        <source>Check the station number, or let the model be detected.</source>
        <translation>请检查站号，或改为自动检测机型。</translation>
    </message>
    <message>
        <source>This is an unknown device: its registers fit no known model.</source>
        <translation>这是未知设备：其寄存器不符合任何已知机型。</translation>
    </message>
    <message>
        <source>Nothing is written to it. Check the station number.</source>
        <translation>不会对它写入任何内容。请检查站号。</translation>
    </message>
    <message>
        <source>Station %1: its replies come twice or collide. Two controllers probably have this address; switch one off, or check IDNO on each panel.</source>
        <translation>%1 号站：应答重复或互相冲突。可能有两台控制器使用此地址；请关掉其中一台，或在各面板上检查 IDNO。</translation>
    </message>
    <message>
        <source>Station %1 answers after up to %2 ms. Raise the timeout above that.</source>
        <translation>%1 号站最慢 %2 ms 才应答。请将超时设得比这更长。</translation>
    </message>
    <message>
        <source>Station %1 gets replies that fit no request. Check for a second master on the line.</source>
        <translation>%1 号站出现不符合任何请求的应答。请检查线路上是否有第二个主站。</translation>
    </message>
    <message>
        <source>Station %1 answers only part of the time. Check its wiring, and that no two controllers have this address.</source>
        <translation>%1 号站时而应答、时而不应答。请检查其接线，并确认没有两台控制器使用此地址。</translation>
    </message>
    <message>
        <source>Station %1 has never answered. Check its power, address, baud rate and format.</source>
        <translation>%1 号站从未应答。请检查其电源、地址、波特率与格式。</translation>
    </message>
    <message>
        <source>Replies of most stations are garbled. Check the baud rate and format, the terminating resistors and the cable&apos;s shield.</source>
        <translation>多数站的应答是乱码。请检查波特率与格式、终端电阻及电缆的屏蔽层。</translation>
    </message>
    <message>
        <source>No station answers. Check the baud rate and format, and try swapping the A and B wires.</source>
        <translation>所有站都没有应答。请检查波特率与格式，并试着对调 A、B 两线。</translation>
    </message>
    <message>
        <source>The adapter echoes what it sends. This is handled, and needs no setting.</source>
        <translation>转换器会回显它发送的内容。这已自动处理，无需设置。</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>ignored</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>echo</source>
        <translation>回显</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>link</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>%1 is not a port.</source>
        <translation>%1 不是端口。</translation>
    </message>
    <message>
        <source>%1 is not the adapter that this bus uses (%2).</source>
        <translation>%1 不是此总线使用的转换器（%2）。</translation>
    </message>
    <message>
        <source>The port %1 is busy: %2 (process %3) is using it.</source>
        <translation>端口 %1 已被占用：%2（进程 %3）正在使用。</translation>
    </message>
    <message>
        <source>exception: %1</source>
        <translation>异常：%1</translation>
    </message>
    <message>
        <source>values %1</source>
        <translation>数值 %1</translation>
    </message>
    <message>
        <source>acknowledged at %1</source>
        <translation>已应答，地址 %1</translation>
    </message>
    <message>
        <source>write %1 at %2</source>
        <translation>在地址 %2 写入 %1</translation>
    </message>
    <message>
        <source>read %1 from %2</source>
        <translation>从地址 %2 读取 %1 个</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>功能码不合法</translation>
    </message>
    <message>
        <source>illegal address</source>
        <translation>地址不合法</translation>
    </message>
    <message>
        <source>illegal value</source>
        <translation>数值不合法</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>忙</translation>
    </message>
    <message>
        <source>the gateway has no path to the station</source>
        <translation>网关没有通往该站的路径</translation>
    </message>
    <message>
        <source>the gateway got no answer</source>
        <translation>网关未收到应答</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>代码 %1</translation>
    </message>
    <message>
        <source>The port %1 does not exist.</source>
        <translation>端口 %1 不存在。</translation>
    </message>
    <message>
        <source>Check its name, and that the adapter is plugged in.</source>
        <translation>请检查名称，并确认转换器已插上。</translation>
    </message>
    <message>
        <source>You have no permission to use the port %1.</source>
        <translation>您没有使用端口 %1 的权限。</translation>
    </message>
    <message>
        <source>Join the dialout group (sudo adduser $USER dialout), then log out and in again.</source>
        <translation>请加入 dialout 用户组（sudo adduser $USER dialout），然后注销再登录。</translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation>端口 %1 已被占用。</translation>
    </message>
    <message>
        <source>Close the other program that is using it.</source>
        <translation>请关闭正在使用它的其他软件。</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2.</source>
        <translation>%1 无法当作串口使用：%2。</translation>
    </message>
    <message>
        <source>The port %1 was lost.</source>
        <translation>端口 %1 已断开。</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in.</source>
        <translation>请确认转换器已插上。</translation>
    </message>
    <message>
        <source>%1 is a file or a folder, not a serial port.</source>
        <translation>%1 是文件或文件夹，不是串口。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost: %2.</source>
        <translation>与 %1 的连接已中断：%2。</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>无法连接到 %1：%2。</translation>
    </message>
    <message>
        <source>%1 = %2 was not acknowledged, and it still reads %3.</source>
        <translation>%1 = %2 未获应答，读到的仍是 %3。</translation>
    </message>
    <message>
        <source>Check the wiring, and try again.</source>
        <translation>请检查接线后再试一次。</translation>
    </message>
    <message>
        <source>%1 was written as %2 but reads back %3.</source>
        <translation>%1 写入的是 %2，读回的却是 %3。</translation>
    </message>
    <message>
        <source>The controller may be locked, or may limit this value.</source>
        <translation>控制器可能已锁定，或限制了此数值。</translation>
    </message>
    <message>
        <source>Writing station %1</source>
        <translation>正在写入 %1 号站</translation>
    </message>
    <message>
        <source>The program was started while it was being written.</source>
        <translation>程序在写入期间被启动了。</translation>
    </message>
    <message>
        <source>Whether %1 was written is not known.</source>
        <translation>无法确定 %1 是否已写入。</translation>
    </message>
    <message>
        <source>%1 was sent, and whether it took effect is not known.</source>
        <translation>%1 已发送，但无法确定是否生效。</translation>
    </message>
    <message>
        <source>No program is running.</source>
        <translation>没有程序在运行。</translation>
    </message>
    <message>
        <source>The program is running already. Starting it again might restart it.</source>
        <translation>程序已在运行。再次启动可能使它从头开始。</translation>
    </message>
    <message>
        <source>The program is not running.</source>
        <translation>程序未在运行。</translation>
    </message>
    <message>
        <source>The program may still be running: stop it on the controller&apos;s panel.</source>
        <translation>程序可能仍在运行：请到控制器面板上停止它。</translation>
    </message>
    <message>
        <source>%1 = %2 is never written.</source>
        <translation>一律不写入 %1 = %2。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 是只读的。</translation>
    </message>
    <message>
        <source>%1 cannot be set like a value.</source>
        <translation>%1 不能像一般数值那样设置。</translation>
    </message>
    <message>
        <source>Use the program&apos;s start, pause, resume and stop.</source>
        <translation>请使用程序的启动、暂停、继续与停止。</translation>
    </message>
    <message>
        <source>Changing %1 would cut the link.</source>
        <translation>更改 %1 会切断连接。</translation>
    </message>
    <message>
        <source>Use Plant ▸ Change address or line in the window, or the controller&apos;s panel.</source>
        <translation>请使用窗口中的“厂区 ▸ 更改地址或线路”，或在控制器面板上操作。</translation>
    </message>
    <message>
        <source>%1 cannot be changed while the program is running.</source>
        <translation>程序运行时不能更改 %1。</translation>
    </message>
    <message>
        <source>%1 can be changed only while the program is running.</source>
        <translation>只有程序运行时才能更改 %1。</translation>
    </message>
    <message>
        <source>%1 can be set only in manual mode.</source>
        <translation>只有手动模式下才能设置 %1。</translation>
    </message>
    <message>
        <source>Set %1 to 0 first.</source>
        <translation>请先将 %1 设为 0。</translation>
    </message>
    <message>
        <source>%1 forbids manual mode.</source>
        <translation>%1 禁止手动模式。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 重复指定。</translation>
    </message>
    <message>
        <source>What %1 means is not known, so it is never written.</source>
        <translation>%1 的含义不明，因此一律不写入。</translation>
    </message>
    <message>
        <source>The register of %1 is inferred from an unclear manual, and is written only once you have confirmed it.</source>
        <translation>%1 的寄存器是依据不明确的说明书推定的，须经您确认后才会写入。</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>失联</translation>
    </message>
    <message>
        <source>Contact is lost.</source>
        <translation>已失去联系。</translation>
    </message>
    <message>
        <source>Cleared: %1.</source>
        <translation>已解除：%1。</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 动作</translation>
    </message>
    <message>
        <source>PV out of range</source>
        <translation>PV 超出范围</translation>
    </message>
    <message>
        <source>There is no PV: check the sensor.</source>
        <translation>没有 PV：请检查传感器。</translation>
    </message>
    <message>
        <source>off SV</source>
        <translation>偏离 SV</translation>
    </message>
    <message>
        <source>waiting too long</source>
        <translation>等待过久</translation>
    </message>
    <message>
        <source>The wait band has held the program for %1 min, with PV at %2 and SV at %3.</source>
        <translation>等待区已使程序停留 %1 min，PV 为 %2，SV 为 %3。</translation>
    </message>
    <message>
        <source>no rise</source>
        <translation>不升温</translation>
    </message>
    <message>
        <source>The output has been full for %1 min, and PV has risen less than %2 %3. Check the heater and the sensor.</source>
        <translation>已全输出 %1 min，PV 上升却不到 %2 %3。请检查加热器与传感器。</translation>
    </message>
    <message>
        <source>The history is kept for ever.</source>
        <translation>历史数据永久保留。</translation>
    </message>
    <message>
        <source>The history is kept for %1 days.</source>
        <translation>历史数据保留 %1 天。</translation>
    </message>
    <message>
        <source>It is not a Rampsoak history</source>
        <translation>这不是 Rampsoak 的历史数据</translation>
    </message>
    <message>
        <source>A newer Rampsoak wrote it; update Rampsoak to open it</source>
        <translation>这是较新的 Rampsoak 写入的；请更新 Rampsoak 后再打开</translation>
    </message>
    <message>
        <source>The history is being saved again, with what waited in memory.</source>
        <translation>历史数据已恢复保存，暂留在内存中的数据也一并写入。</translation>
    </message>
    <message>
        <source>The history could not be saved: %1 What waited in memory is lost.</source>
        <translation>历史数据未能保存：%1 暂留在内存中的数据已丢失。</translation>
    </message>
    <message>
        <source>The history cannot be saved: %1 Polling goes on, and readings wait in memory. Check the disk&apos;s free room.</source>
        <translation>历史数据无法保存：%1 轮询照常进行，读数暂留在内存中。请检查磁盘的可用空间。</translation>
    </message>
    <message>
        <source>The history could not be saved: %1</source>
        <translation>历史数据未能保存：%1</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>segment</source>
        <translation>程序段</translation>
    </message>
    <message>
        <source>event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>read back</source>
        <translation>已读回</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>not stored</source>
        <translation>未存入</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>outcome unknown</source>
        <translation>结果不明</translation>
    </message>
    <message>
        <source>Still on.</source>
        <translation>仍在报警。</translation>
    </message>
    <message>
        <source>Cleared after %1.</source>
        <translation>%1 后解除。</translation>
    </message>
    <message>
        <source>Replaced by a newer alarm after %1.</source>
        <translation>%1 后被新的报警取代。</translation>
    </message>
    <message>
        <source>Recording ended after %1.</source>
        <translation>记录在 %1 后结束。</translation>
    </message>
    <message>
        <source>Station %1 on %2</source>
        <translation>%2 的 %1 号站</translation>
    </message>
    <message>
        <source>The program started.</source>
        <translation>程序已启动。</translation>
    </message>
    <message>
        <source>The program ended or was stopped.</source>
        <translation>程序已结束或被停止。</translation>
    </message>
    <message>
        <source>Segment %1 began.</source>
        <translation>第 %1 段开始。</translation>
    </message>
    <message>
        <source>The mode is now %1.</source>
        <translation>模式已变为%1。</translation>
    </message>
    <message>
        <source>2 (pause toggle)</source>
        <translation>2（暂停切换）</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>stopped early elsewhere</source>
        <translation>从别处提前停止</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>still running</source>
        <translation>仍在运行</translation>
    </message>
    <message>
        <source>The tolerance of run %1 was changed from %2 to %3.</source>
        <translation>运行 %1 的容差已从 %2 改为 %3。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set forward by %1.</source>
        <translation>计算机时钟被调快了 %1。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back by %1.</source>
        <translation>计算机时钟被调慢了 %1。</translation>
    </message>
    <message>
        <source>%1 has been written %2 times in 24 hours. Writes wear the controller&apos;s memory: if a script does this, make it write less.</source>
        <translation>%1 在 24 小时内已写入 %2 次。写入会损耗控制器的存储器：如果是脚本所为，请减少其写入次数。</translation>
    </message>
    <message>
        <source>%1: Another file there corrects the %2 too.</source>
        <translation>%1：该处另有一个文件也在修正 %2。</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>请只保留其中一个。</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>没有 %1 这个机型。</translation>
    </message>
    <message>
        <source>Known models: %1.</source>
        <translation>已知机型：%1。</translation>
    </message>
    <message>
        <source>%1 = %2 is out of range.</source>
        <translation>%1 = %2 超出范围。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 到 %2 %3</translation>
    </message>
    <message>
        <source>%1, following %2</source>
        <translation>%1，取决于 %2</translation>
    </message>
    <message>
        <source>%1 and %2 both have address %3.</source>
        <translation>%1 与 %2 的地址都是 %3。</translation>
    </message>
    <message>
        <source>%1 and %2 have the same role.</source>
        <translation>%1 与 %2 的角色相同。</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>名称 %1 重复使用。</translation>
    </message>
    <message>
        <source>%1 (%2) has no register on the %3.</source>
        <translation>%1（%2）在 %3 上没有寄存器。</translation>
    </message>
    <message>
        <source>It is on the controller&apos;s panel only, in level %1.</source>
        <translation>它只在控制器面板上，位于第 %1 层。</translation>
    </message>
    <message>
        <source>The %1 has no parameter %2.</source>
        <translation>%1 没有参数 %2。</translation>
    </message>
    <message>
        <source>The nearest name is %1.</source>
        <translation>最接近的名称是 %1。</translation>
    </message>
    <message>
        <source>A register that is never written must be &quot;kept&quot; or &quot;live&quot;.</source>
        <translation>一律不写入的寄存器必须是 &quot;kept&quot; 或 &quot;live&quot;。</translation>
    </message>
    <message>
        <source>A model needs at least one segment.</source>
        <translation>机型至少要有一段。</translation>
    </message>
    <message>
        <source>%1 is in another group already.</source>
        <translation>%1 已在另一个分类中。</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>%1 refers to %2, which does not exist.</source>
        <translation>%1 引用了不存在的 %2。</translation>
    </message>
    <message>
        <source>No parameter has the role %1.</source>
        <translation>没有参数的角色是 %1。</translation>
    </message>
    <message>
        <source>A level must begin with an item that is always shown.</source>
        <translation>每一层的第一个项目必须是永远显示的项目。</translation>
    </message>
    <message>
        <source>There is no parameter %1.</source>
        <translation>没有参数 %1。</translation>
    </message>
    <message>
        <source>A panel needs at least one level.</source>
        <translation>面板至少要有一层。</translation>
    </message>
    <message>
        <source>%1 follows segment 1, which is the one to correct.</source>
        <translation>%1 由第 1 段推算而来，应修正的是第 1 段。</translation>
    </message>
    <message>
        <source>%1 = %2 does not fit in its register, which holds %3 to %4.</source>
        <translation>%1 = %2 超出其寄存器可容纳的 %3 到 %4。</translation>
    </message>
    <message>
        <source>%1 = %2 is finer than its register, which takes steps of %3.</source>
        <translation>%1 = %2 比其寄存器的最小间隔 %3 更细。</translation>
    </message>
    <message>
        <source>The nearest values are %1 and %2.</source>
        <translation>最接近的值是 %1 和 %2。</translation>
    </message>
    <message>
        <source>%1 is not a choice of %2.</source>
        <translation>%1 不是 %2 的选项。</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>meaning unknown</source>
        <translation>含义不明</translation>
    </message>
    <message>
        <source>confirmed by the map check</source>
        <translation>已由地址表核对确认</translation>
    </message>
    <message>
        <source>%1 = %2 is not one of its choices.</source>
        <translation>%1 = %2 不在其选项之中。</translation>
    </message>
    <message>
        <source>Allowed: %1 to %2.</source>
        <translation>允许值：%1 到 %2。</translation>
    </message>
    <message>
        <source>Allowed: %1 to %2, following %3.</source>
        <translation>允许值：%1 到 %2，取决于 %3。</translation>
    </message>
    <message>
        <source>(segment)</source>
        <translation>（段号）</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无数值</translation>
    </message>
    <message>
        <source>▲ ▼: change</source>
        <translation>▲ ▼：修改</translation>
    </message>
    <message>
        <source>◀: next digit</source>
        <translation>◀：下一位</translation>
    </message>
    <message>
        <source>cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>next item</source>
        <translation>下一项</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>▲ ▼: ten segments</source>
        <translation>▲ ▼：移动十段</translation>
    </message>
    <message>
        <source>start</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>skip</source>
        <translation>跳段</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>show MV</source>
        <translation>显示 MV</translation>
    </message>
    <message>
        <source>MV window</source>
        <translation>MV 窗口</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>第 %1 层</translation>
    </message>
    <message>
        <source>main display</source>
        <translation>主画面</translation>
    </message>
    <message>
        <source>No PV</source>
        <translation>没有 PV</translation>
    </message>
    <message>
        <source>The sensor is broken, reversed or not connected.</source>
        <translation>传感器断线、极性反接或未连接。</translation>
    </message>
    <message>
        <source>PV reads %1, and the limits are %2 and %3.</source>
        <translation>PV 读数为 %1，上下限为 %2 和 %3。</translation>
    </message>
    <message>
        <source>Main display, manual mode</source>
        <translation>主画面，手动模式</translation>
    </message>
    <message>
        <source>PV above, and the output in % below. ▲ and ▼ change the output.</source>
        <translation>上排是 PV，下排是输出（%）。按 ▲ 和 ▼ 可改变输出。</translation>
    </message>
    <message>
        <source>Main display</source>
        <translation>主画面</translation>
    </message>
    <message>
        <source>PV above, and the output in % below.</source>
        <translation>上排是 PV，下排是输出（%）。</translation>
    </message>
    <message>
        <source>The measured PV above, and the setpoint SV below.</source>
        <translation>上排是测量值 PV，下排是设定值 SV。</translation>
    </message>
    <message>
        <source>On the panel it is in level %1.</source>
        <translation>在面板上位于第 %1 层。</translation>
    </message>
    <message>
        <source>SET until %1 shows</source>
        <translation>SET 直到显示 %1</translation>
    </message>
    <message>
        <source>On the panel it is %1 in level %2: press %3.</source>
        <translation>在面板上是第 %2 层的 %1：按 %3。</translation>
    </message>
    <message>
        <source>, then </source>
        <translation>，再按 </translation>
    </message>
    <message>
        <source>On the panel it is on the main display.</source>
        <translation>在面板上位于主画面。</translation>
    </message>
    <message>
        <source>The manual shows it in no menu of the panel.</source>
        <translation>说明书所列的面板菜单中没有此项。</translation>
    </message>
    <message>
        <source>Level %1 · %2: %3</source>
        <translation>第 %1 层 · %2：%3</translation>
    </message>
    <message>
        <source>Panel only: it has no register, so it can be read and set on the controller alone.</source>
        <translation>仅限面板：此项没有寄存器，只能在控制器上查看与设置。</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>读取中…</translation>
    </message>
    <message>
        <source>%1, not written yet.</source>
        <translation>%1，尚未写入。</translation>
    </message>
    <message>
        <source>Its register is inferred.</source>
        <translation>其寄存器是推定的。</translation>
    </message>
    <message>
        <source>Only on units with the option %1.</source>
        <translation>仅限具备“%1”选配的机器。</translation>
    </message>
    <message>
        <source>SET for 5 s</source>
        <translation>SET 5 秒</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>unknown, as no register tells</source>
        <translation>未知，没有寄存器可查</translation>
    </message>
    <message>
        <source>%1: %2, worked out from other values. %3</source>
        <translation>%1：%2，由其他数值推算。%3</translation>
    </message>
    <message>
        <source>The %1 does not have %2 at address %3.</source>
        <translation>%1 的地址 %3 不是 %2。</translation>
    </message>
    <message>
        <source>The scale of %1 is %2.</source>
        <translation>%1 的倍率是 %2。</translation>
    </message>
    <message>
        <source>The address of %1 is listed twice.</source>
        <translation>%1 的地址重复列出。</translation>
    </message>
    <message>
        <source>Expected a time such as 2026-01-31T08:00:00Z.</source>
        <translation>应为 2026-01-31T08:00:00Z 这样的时间。</translation>
    </message>
    <message>
        <source>Station %1 is listed twice.</source>
        <translation>%1 号站重复列出。</translation>
    </message>
    <message>
        <source>The backup holds no station.</source>
        <translation>备份中没有任何站。</translation>
    </message>
    <message>
        <source>The models differ: %1 and %2.</source>
        <translation>机型不同：%1 与 %2。</translation>
    </message>
    <message>
        <source>The backup does not hold station %1.</source>
        <translation>备份中没有 %1 号站。</translation>
    </message>
    <message>
        <source>It holds: %1.</source>
        <translation>其中有：%1。</translation>
    </message>
    <message>
        <source>Copying a station works on one bus at a time.</source>
        <translation>复制站点时，一次只能处理一条总线。</translation>
    </message>
    <message>
        <source>Choose the bus.</source>
        <translation>请选择总线。</translation>
    </message>
    <message>
        <source>There is no station to back up.</source>
        <translation>没有可备份的站。</translation>
    </message>
    <message>
        <source>It is not clear where station %1 of the saved bus %2 belongs.</source>
        <translation>无法确定备份中总线 %2 的 %1 号站该对应到何处。</translation>
    </message>
    <message>
        <source>Choose one bus.</source>
        <translation>请选择一条总线。</translation>
    </message>
    <message>
        <source>It is in the first backup only.</source>
        <translation>只存在于第一份备份中。</translation>
    </message>
    <message>
        <source>It is in the second backup only.</source>
        <translation>只存在于第二份备份中。</translation>
    </message>
    <message>
        <source>It works in %1, and the saved settings are in %2.</source>
        <translation>此站使用 %1，而备份的设置使用 %2。</translation>
    </message>
    <message>
        <source>These settings were saved from another bus, %1.</source>
        <translation>这些设置是从另一条总线 %1 备份的。</translation>
    </message>
    <message>
        <source>Nothing was restored, as the present settings must be saved first</source>
        <translation>未还原任何内容，因为必须先保存当前的设置</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Expected a number from 0 to %1.</source>
        <translation>应为 0 到 %1 的数字。</translation>
    </message>
    <message>
        <source>A workspace takes at most %1 buses.</source>
        <translation>一个工作区最多可有 %1 条总线。</translation>
    </message>
    <message>
        <source>The bus on %1 has no name.</source>
        <translation>%1 上的总线没有名称。</translation>
    </message>
    <message>
        <source>Two buses are named %1.</source>
        <translation>有两条总线都叫 %1。</translation>
    </message>
    <message>
        <source>The buses %1 and %2 both use %3.</source>
        <translation>总线 %1 与 %2 都使用 %3。</translation>
    </message>
    <message>
        <source>The bus %1 lists station %2 twice.</source>
        <translation>总线 %1 重复列出 %2 号站。</translation>
    </message>
    <message>
        <source>Demo plant</source>
        <translation>演示厂区</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>%1 号站</translation>
    </message>
    <message>
        <source>%1 (station %2)</source>
        <translation>%1（%2 号站）</translation>
    </message>
    <message>
        <source>The recipe has no step.</source>
        <translation>配方没有任何步骤。</translation>
    </message>
    <message>
        <source>The recipe is in %1, and the station is taken to work in %2. Convert the recipe, or correct the station&apos;s unit.</source>
        <translation>配方使用 %1，而此站被视为使用 %2。请转换配方，或更正此站的单位。</translation>
    </message>
    <message>
        <source>The recipe lasts %1 minutes, and all segments of the %2 together hold %3.</source>
        <translation>配方历时 %1 分钟，而 %2 的所有段合计只能容纳 %3 分钟。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and the %2 has %3.</source>
        <translation>配方需要 %1 段，而 %2 只有 %3 段。</translation>
    </message>
    <message>
        <source>A step to 0 in no time would read as the end of the group. Remove it, or give it a time.</source>
        <translation>终点温度与时间都是 0 的步骤会被当成组别的结尾。请删除它，或给它一个时间。</translation>
    </message>
    <message>
        <source>It is too long for one segment, and is split into %1.</source>
        <translation>时间超过一段的上限，已拆成 %1 段。</translation>
    </message>
    <message>
        <source>%1 minutes is rounded to %2.</source>
        <translation>%1 分钟已舍入为 %2。</translation>
    </message>
    <message>
        <source>It has an output limit of 0, so it does not heat.</source>
        <translation>输出高限为 0，因此不会加热。</translation>
    </message>
    <message>
        <source>This soak follows a jump. Without a wait band (WB), its time runs before the furnace has got there.</source>
        <translation>此恒温紧接在阶跃之后。若没有等待区（WB），炉温还没到达就会开始计时。</translation>
    </message>
    <message>
        <source>%1 %5 is beyond the range of the %2 sensor, %3 to %4 %5.</source>
        <translation>%1 %5 超出 %2 传感器的范围（%3 到 %4 %5）。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>步骤 %1：%2</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that is never closed.</source>
        <translation>第 %1 行的引号没有闭合。</translation>
    </message>
    <message>
        <source>It says that it is in %1, not %2.</source>
        <translation>内容标注的单位是 %1，不是 %2。</translation>
    </message>
    <message>
        <source>It does not say whether it is in °C or °F.</source>
        <translation>内容未标注单位是 °C 还是 °F。</translation>
    </message>
    <message>
        <source>The recipe has %1 steps, and the limit is %2.</source>
        <translation>配方有 %1 个步骤，上限是 %2。</translation>
    </message>
    <message>
        <source>The first ramp is timed from an assumed start of %1 %2.</source>
        <translation>第一次升降温的时间是以假设的起始温度 %1 %2 计算的。</translation>
    </message>
    <message>
        <source>Temperatures are rounded to 0.1.</source>
        <translation>温度已舍入到 0.1。</translation>
    </message>
    <message>
        <source>segment %1</source>
        <translation>第 %1 段</translation>
    </message>
    <message>
        <source>segments %1–%2</source>
        <translation>第 %1–%2 段</translation>
    </message>
    <message>
        <source>There is no segment %1.</source>
        <translation>没有第 %1 段。</translation>
    </message>
    <message>
        <source>Allowed: 1 to %1.</source>
        <translation>允许值：1 到 %1。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and from segment %2 there is room for %3.</source>
        <translation>配方需要 %1 段，而从第 %2 段起只能容纳 %3 段。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and the largest free room has %2.</source>
        <translation>配方需要 %1 段，而最大的连续空位只有 %2 段。</translation>
    </message>
    <message>
        <source>Delete or replace a group.</source>
        <translation>请删除或替换一个组别。</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 不是%2。</translation>
    </message>
    <message>
        <source>%1 could be hours and minutes, or minutes and seconds.</source>
        <translation>%1 可能是时与分，也可能是分与秒。</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>%1 could be hours or minutes among times like 1:30.</source>
        <translation>在 1:30 这类时间之中，%1 可能是小时，也可能是分钟。</translation>
    </message>
    <message>
        <source>Write it like those, or with its unit.</source>
        <translation>请用相同的写法，或加上单位。</translation>
    </message>
    <message>
        <source>a temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>%1 is out of range for any controller.</source>
        <translation>%1 超出所有控制器的范围。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 超出范围。</translation>
    </message>
    <message>
        <source>Allowed: 0 to 100.</source>
        <translation>允许值：0 到 100。</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1 是负数。</translation>
    </message>
    <message>
        <source>%1 is longer than the limit of %2 minutes.</source>
        <translation>%1 超过 %2 分钟的上限。</translation>
    </message>
    <message>
        <source>a rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>%1 is not a temperature unit.</source>
        <translation>%1 不是温度单位。</translation>
    </message>
    <message>
        <source>Use C or F.</source>
        <translation>请使用 C 或 F。</translation>
    </message>
    <message>
        <source>%1 is not a way to write times.</source>
        <translation>%1 不是时间的写法。</translation>
    </message>
    <message>
        <source>Use min, h, s, h:mm or m:ss.</source>
        <translation>请使用 min、h、s、h:mm 或 m:ss。</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>ramp by time</source>
        <translation>定时升降温</translation>
    </message>
    <message>
        <source>ramp per hour</source>
        <translation>升降温/h</translation>
    </message>
    <message>
        <source>ramp per minute</source>
        <translation>升降温/min</translation>
    </message>
    <message>
        <source>soak</source>
        <translation>恒温</translation>
    </message>
    <message>
        <source>jump</source>
        <translation>阶跃</translation>
    </message>
    <message>
        <source>%1 %2/min</source>
        <translation>%1 %2/min</translation>
    </message>
    <message>
        <source>%1 %2/h</source>
        <translation>%1 %2/h</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>终点温度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>累计时间</translation>
    </message>
    <message>
        <source>There is no step below the header on line %1.</source>
        <translation>第 %1 行的表头下面没有步骤。</translation>
    </message>
    <message>
        <source>Line %1 has %2, and line %3 has %4.</source>
        <translation>第 %1 行是 %2，第 %3 行却是 %4。</translation>
    </message>
    <message>
        <source>Use one unit throughout.</source>
        <translation>请统一使用一种单位。</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>单元格是空的。</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, and the header has %3.</source>
        <translation>第 %1 行有 %2 个单元格，表头却有 %3 个。</translation>
    </message>
    <message>
        <source>A number with a decimal comma needs quotes around it.</source>
        <translation>以逗号作小数点的数字必须加上引号。</translation>
    </message>
    <message>
        <source>A recipe starts with a line such as target,minutes,output_limit or rate,target,hold.</source>
        <translation>配方的第一行应类似 target,minutes,output_limit 或 rate,target,hold。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>内容是空的。</translation>
    </message>
    <message>
        <source>It is larger than the limit of 1 MiB.</source>
        <translation>超过 1 MiB 的大小上限。</translation>
    </message>
    <message>
        <source>%1 is not of a format in which recipes are saved.</source>
        <translation>%1 不是可保存配方的格式。</translation>
    </message>
    <message>
        <source>A kiln-controller profile holds no output limits.</source>
        <translation>kiln-controller 曲线文件不含输出高限。</translation>
    </message>
    <message>
        <source>Expected a number from %1 to %2.</source>
        <translation>应为 %1 到 %2 的数字。</translation>
    </message>
    <message>
        <source>It disagrees with temp_units.</source>
        <translation>与 temp_units 不一致。</translation>
    </message>
    <message>
        <source>Expected seconds and a temperature.</source>
        <translation>应为秒数与温度。</translation>
    </message>
    <message>
        <source>The times count from the start, so they cannot go back.</source>
        <translation>时间从起点算起，因此不能倒退。</translation>
    </message>
    <message>
        <source>A profile needs at least two points.</source>
        <translation>曲线至少需要两个点。</translation>
    </message>
    <message>
        <source>A kiln-controller profile needs a unit, and the recipe has none.</source>
        <translation>kiln-controller 曲线文件需要单位，而配方没有单位。</translation>
    </message>
    <message>
        <source>No program can start: the setpoint is fixed (STA %1).</source>
        <translation>无法启动程序：当前是定值控制（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from 0 (STA %1).</source>
        <translation>SV 从 0 开始（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from PV (STA %1).</source>
        <translation>SV 从 PV 开始（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from PV, also after a power cut (STA %1).</source>
        <translation>SV 从 PV 开始，断电后也是如此（STA %1）。</translation>
    </message>
    <message>
        <source>The start mode is unknown (STA %1).</source>
        <translation>启动方式不明（STA %1）。</translation>
    </message>
    <message>
        <source>Soaks wait until PV is within %1 %2 (WB).</source>
        <translation>恒温段会等到 PV 偏差在 %1 %2 以内（WB）。</translation>
    </message>
    <message>
        <source>Soaks do not wait for PV (WB 0).</source>
        <translation>恒温段不等待 PV（WB 0）。</translation>
    </message>
    <message>
        <source>It runs %1 times (RE %2).</source>
        <translation>共运行 %1 次（RE %2）。</translation>
    </message>
    <message>
        <source>It runs once (RE 0).</source>
        <translation>运行一次（RE 0）。</translation>
    </message>
    <message>
        <source>The last SV is then held (END 1).</source>
        <translation>结束后保持最后的 SV（END 1）。</translation>
    </message>
    <message>
        <source>The output then goes off (END 0).</source>
        <translation>结束后关闭输出（END 0）。</translation>
    </message>
    <message>
        <source>The column %1 is ignored.</source>
        <translation>已忽略 %1 列。</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>Nothing was recorded of these stations in that time.</source>
        <translation>这些站在该时段内没有任何记录。</translation>
    </message>
    <message>
        <source>Excel opens only the first %1 rows; export less at a time for it.</source>
        <translation>Excel 只能打开前 %1 行；如果要用 Excel，请分批导出。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set in this time. All times are by the clock as it stood at the end.</source>
        <translation>计算机时钟在此时段内调整过。所有时间均以时段结束时的时钟为准。</translation>
    </message>
    <message>
        <source>There is no run %1.</source>
        <translation>没有编号为 %1 的运行记录。</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>段号</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>计划时间</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>实际时间</translation>
    </message>
    <message>
        <source>Planned rate</source>
        <translation>计划斜率</translation>
    </message>
    <message>
        <source>Real rate</source>
        <translation>实际斜率</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>超调</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>容差内时间</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>记录不全</translation>
    </message>
    <message>
        <source>%1 soak</source>
        <translation>%1 恒温</translation>
    </message>
    <message>
        <source>/h</source>
        <translation>/h</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>无法证实</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>The program was stopped before its end.</source>
        <translation>程序未结束就被停止。</translation>
    </message>
    <message>
        <source>The run has not ended.</source>
        <translation>此次运行尚未结束。</translation>
    </message>
    <message>
        <source>How the run ended is not known.</source>
        <translation>无法得知此次运行如何结束。</translation>
    </message>
    <message>
        <source>Its program could not be read.</source>
        <translation>无法读取其程序。</translation>
    </message>
    <message>
        <source>The program completed, but has no soak to judge it by.</source>
        <translation>程序已完成，但没有恒温段可供判定。</translation>
    </message>
    <message>
        <source>The program completed, and every soak was recorded whole and within tolerance for its time. Ramps are not judged.</source>
        <translation>程序已完成，每个恒温段都有完整记录，且在应有的时间内保持于容差内。升降温段不列入判定。</translation>
    </message>
    <message>
        <source>(not saved)</source>
        <translation>（未备份）</translation>
    </message>
    <message>
        <source>%1 stays %2 (saved: %3), as a restore never writes it.</source>
        <translation>%1 维持 %2（备份值：%3），因为还原一律不写入此项。</translation>
    </message>
    <message>
        <source>%1 = %2 is outside the manual&apos;s range, and is restored as it was saved.</source>
        <translation>%1 = %2 超出说明书的范围，仍按备份值还原。</translation>
    </message>
    <message>
        <source>SV is not restored, as it was saved while a program was running.</source>
        <translation>SV 是在程序运行时备份的，因此不还原。</translation>
    </message>
    <message>
        <source>A program is running, and a restore needs it stopped.</source>
        <translation>程序正在运行，必须停止后才能还原。</translation>
    </message>
    <message>
        <source>Its model is %1, and the saved settings are for the %2.</source>
        <translation>此站的机型是 %1，而备份的设置属于 %2。</translation>
    </message>
    <message>
        <source>The station is restored only in part.</source>
        <translation>此站只还原了一部分。</translation>
    </message>
    <message>
        <source>%1 was restored to %2 but now reads %3.</source>
        <translation>%1 已还原为 %2，现在读到的却是 %3。</translation>
    </message>
    <message>
        <source>The controller may have changed it to suit another setting. Restore again.</source>
        <translation>控制器可能为配合其他设置而改动了它。请再还原一次。</translation>
    </message>
    <message>
        <source>%1 acts on the process at once, so it is not staged.</source>
        <translation>%1 会立即影响工艺过程，因此不能列为待写入。</translation>
    </message>
    <message>
        <source>Use the Station or Programs page.</source>
        <translation>请使用“站点”或“程序”页。</translation>
    </message>
    <message>
        <source>Changing %1 cuts the link, so it is a step of its own.</source>
        <translation>更改 %1 会切断连接，因此须单独进行。</translation>
    </message>
    <message>
        <source>%1 has not been read.</source>
        <translation>尚未读取 %1。</translation>
    </message>
    <message>
        <source>%1 has no choice &quot;%2&quot; on the %3.</source>
        <translation>%3 的 %1 没有“%2”这个选项。</translation>
    </message>
    <message>
        <source>%1 is in %2 there, not in %3.</source>
        <translation>该站 %1 的单位是 %2，不是 %3。</translation>
    </message>
    <message>
        <source>%1 means something else there.</source>
        <translation>%1 在该站的含义不同。</translation>
    </message>
    <message>
        <source>Copy %1 first.</source>
        <translation>请先复制 %1。</translation>
    </message>
    <message>
        <source>%1 was changed in the controller meanwhile, from %2 to %3.</source>
        <translation>控制器中的 %1 在这期间已从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>With a fixed setpoint (STA 0), the controller heats or cools to it at once.</source>
        <translation>定值控制（STA 0）时，控制器会立即朝此值加热或冷却。</translation>
    </message>
    <message>
        <source>The controller starts heating to its SV at once.</source>
        <translation>控制器会立即开始朝 SV 加热。</translation>
    </message>
    <message>
        <source>The output stays off until a program is started.</source>
        <translation>在程序启动之前，输出保持关闭。</translation>
    </message>
    <message>
        <source>The output stays where it is, whatever the temperature does, until you change it.</source>
        <translation>无论温度如何变化，输出都维持不变，直到您改变它。</translation>
    </message>
    <message>
        <source>The controller takes over the output again, and heads for SV.</source>
        <translation>控制器重新接管输出，并朝 SV 控温。</translation>
    </message>
    <message>
        <source>The output goes there at once and stays, whatever the temperature does.</source>
        <translation>输出会立即变为此值，且无论温度如何变化都维持不变。</translation>
    </message>
    <message>
        <source>The auto-tune ends with no result, and control goes on with the present P, I and D.</source>
        <translation>自整定将结束且没有结果，并以当前的 P、I、D 继续控制。</translation>
    </message>
    <message>
        <source>The output swings between its limits, so PV overshoots SV several times. Then P, I and D are replaced.</source>
        <translation>输出会在上下限之间摆动，PV 因而会数次超过 SV。之后 P、I、D 会被替换。</translation>
    </message>
    <message>
        <source>PV is wrong unless this sensor is wired. The controller may reset LSP and USP.</source>
        <translation>若实际接的不是这种传感器，PV 就会错误。控制器可能会重置 LSP 与 USP。</translation>
    </message>
    <message>
        <source>The wrong direction can hold the output full on.</source>
        <translation>方向错误可能导致持续全输出。</translation>
    </message>
    <message>
        <source>Automatic control keeps at least this output, even above SV.</source>
        <translation>即使高于 SV，自动控制也至少维持此输出。</translation>
    </message>
    <message>
        <source>Every program becomes 60 times longer or shorter.</source>
        <translation>每个程序的时间都会变成 60 倍或 1/60。</translation>
    </message>
    <message>
        <source>%1 takes its meaning from this, so check it too.</source>
        <translation>%1 的含义取决于此项，请一并检查。</translation>
    </message>
    <message>
        <source>It is larger than %1, so the two may be swapped.</source>
        <translation>它比 %1 大，两者可能对调了。</translation>
    </message>
    <message>
        <source>Tuning in manual mode? It may be swapped with %1.</source>
        <translation>手动模式下在自整定？它可能与 %1 对调了。</translation>
    </message>
    <message>
        <source>No register holds %1. Check the item and the station on the panel, confirm any change there with SET, and give the value again. The panel may hide decimals: then set a round number.</source>
        <translation>没有寄存器的值是 %1。请在面板上核对项目与站号，若有修改请按 SET 确认，再重新输入数值。面板可能隐藏小数：此时请设一个整数。</translation>
    </message>
    <message>
        <source>Change it on the panel to another value, confirm with SET, and give that value.</source>
        <translation>请在面板上将它改为另一个值，按 SET 确认，再输入该值。</translation>
    </message>
    <message>
        <source>It seems to be in register %1 at ×%2, which is not where it was expected.</source>
        <translation>它似乎在寄存器 %1（×%2），与预期的位置不同。</translation>
    </message>
    <message>
        <source>%1 fits more than one register or scale.</source>
        <translation>%1 符合不止一个寄存器或倍率。</translation>
    </message>
    <message>
        <source>%1 is now expected in register %2.</source>
        <translation>现在预期 %1 在寄存器 %2。</translation>
    </message>
    <message>
        <source>%1 is in register %2 at ×%3, as expected.</source>
        <translation>%1 在寄存器 %2（×%3），与预期相符。</translation>
    </message>
    <message>
        <source>Corrected: %1 is in register %2 at ×%3.</source>
        <translation>已修正：%1 在寄存器 %2（×%3）。</translation>
    </message>
    <message>
        <source>Set %1 back on the panel.</source>
        <translation>请在面板上将 %1 改回原值。</translation>
    </message>
    <message>
        <source>The controller counts its program in minutes, not seconds.</source>
        <translation>此控制器的程序以分钟计时，不是秒。</translation>
    </message>
    <message>
        <source>A download never changes the unit, as that would rescale every group.</source>
        <translation>下载绝不更改时间单位，否则所有组别的时间都会跟着改变。</translation>
    </message>
    <message>
        <source>%1 reads %2, which may mean that the program counts in seconds. A wrong unit is a 60-fold error, so check C-T on the controller&apos;s panel.</source>
        <translation>%1 读数为 %2，可能表示程序以秒计时。单位错误会相差 60 倍，请在控制器面板上检查 C-T。</translation>
    </message>
    <message>
        <source>A program is running, and segments can be written only while it is stopped.</source>
        <translation>程序正在运行，必须停止后才能写入程序段。</translation>
    </message>
    <message>
        <source>Writing %1 and the separator would damage the group in %2.</source>
        <translation>写入%1及隔离段会破坏%2的组别。</translation>
    </message>
    <message>
        <source> and </source>
        <translation>和</translation>
    </message>
    <message>
        <source>%1 is 0 (fixed setpoint). The program can start once it is 1, 2 or 3.</source>
        <translation>%1 为 0（定值控制）。设为 1、2 或 3 后才能启动程序。</translation>
    </message>
    <message>
        <source>The download broke off, so the group in %1 may be half written. It cannot be started from here until it is downloaded again.</source>
        <translation>下载中断，%1的组别可能只写了一部分。重新下载之前，无法从这里启动它。</translation>
    </message>
    <message>
        <source>The group has changed since it was read, so it is not deleted.</source>
        <translation>此组别在读取后已有变动，因此未删除。</translation>
    </message>
    <message>
        <source>Setting station %1 to %2</source>
        <translation>正在将 %1 号站设为 %2</translation>
    </message>
    <message>
        <source>It was told to take %1, and answers neither there nor at %2.</source>
        <translation>已要求它改用 %1，但它在该设置与 %2 下都没有应答。</translation>
    </message>
    <message>
        <source>Look at its baud rate and format on the panel.</source>
        <translation>请在面板上查看其波特率与格式。</translation>
    </message>
    <message>
        <source>It answers at %1, not at %2. It may be locked, take the setting only when it is switched on again, or number its formats differently: look at its panel.</source>
        <translation>它以 %1 应答，而不是 %2。它可能已锁定、要重新上电才应用设置，或格式的编号不同：请查看其面板。</translation>
    </message>
    <message>
        <source>The %1 has no register for its address.</source>
        <translation>%1 没有设置地址的寄存器。</translation>
    </message>
    <message>
        <source>Set it on the controller&apos;s panel.</source>
        <translation>请在控制器面板上设置。</translation>
    </message>
    <message>
        <source>%1 cannot be its new address.</source>
        <translation>%1 不能作为新地址。</translation>
    </message>
    <message>
        <source>Allowed: another from 1 to %1.</source>
        <translation>允许值：1 到 %1 之间的其他地址。</translation>
    </message>
    <message>
        <source>Checking that address %1 is free</source>
        <translation>正在确认地址 %1 未被占用</translation>
    </message>
    <message>
        <source>Something answers at address %1 already.</source>
        <translation>地址 %1 已有设备应答。</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>请另选一个。</translation>
    </message>
    <message>
        <source>A download to it broke off, which would be forgotten at another address.</source>
        <translation>此站有一次下载中断，改用其他地址后这项记录会丢失。</translation>
    </message>
    <message>
        <source>Complete or delete that group first.</source>
        <translation>请先补完或删除该组别。</translation>
    </message>
    <message>
        <source>%1 = %2 was sent, and it answers at neither address.</source>
        <translation>已发送 %1 = %2，但它在新旧地址都没有应答。</translation>
    </message>
    <message>
        <source>Look at its panel, or scan the bus.</source>
        <translation>请查看其面板，或扫描总线。</translation>
    </message>
    <message>
        <source>It holds %1 = %2, and still answers at its old address.</source>
        <translation>它已存入 %1 = %2，但仍以旧地址应答。</translation>
    </message>
    <message>
        <source>Switch it off and on, then scan the bus.</source>
        <translation>请将它断电再上电，然后扫描总线。</translation>
    </message>
    <message>
        <source>The controller may be locked.</source>
        <translation>控制器可能已锁定。</translation>
    </message>
    <message>
        <source>The %1 has no register for its baud rate and format.</source>
        <translation>%1 没有设置波特率与格式的寄存器。</translation>
    </message>
    <message>
        <source>Set them on the controller&apos;s panel.</source>
        <translation>请在控制器面板上设置。</translation>
    </message>
    <message>
        <source>The %1 cannot be set to %2.</source>
        <translation>%1 无法设为 %2。</translation>
    </message>
    <message>
        <source>It was left at %1.</source>
        <translation>它仍维持 %1。</translation>
    </message>
    <message>
        <source>On the panel, the PRO lamp flashes while the program runs and stays lit in a pause.</source>
        <translation>面板上的 PRO 灯在程序运行时闪烁，暂停时常亮。</translation>
    </message>
    <message>
        <source>The program is paused.</source>
        <translation>程序已暂停。</translation>
    </message>
    <message>
        <source>The program is running again.</source>
        <translation>程序已继续运行。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once, and the program is running.</source>
        <translation>暂停切换指令已发送一次，程序正在运行。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once, and the program is paused.</source>
        <translation>暂停切换指令已发送一次，程序处于暂停。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>请再试一次。</translation>
    </message>
    <message>
        <source>The program has ended or was stopped.</source>
        <translation>程序已结束或被停止。</translation>
    </message>
    <message>
        <source>The pause toggle was acknowledged. Whether the program is now paused is unknown.</source>
        <translation>暂停切换指令已获应答，但无法确定程序现在是否暂停。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once and not acknowledged. Whether the program is paused is unknown.</source>
        <translation>暂停切换指令已发送一次，未获应答。无法确定程序是否暂停。</translation>
    </message>
    <message>
        <source>%1 is 0 (fixed setpoint), so no program can start.</source>
        <translation>%1 为 0（定值控制），因此无法启动程序。</translation>
    </message>
    <message>
        <source>Set %1 to 2 to start from PV, or to 1 to start from 0.</source>
        <translation>将 %1 设为 2 可从 PV 启动，设为 1 则从 0 启动。</translation>
    </message>
    <message>
        <source>Download a recipe, or select another group with %1.</source>
        <translation>请下载配方，或用 %1 选择其他组别。</translation>
    </message>
    <message>
        <source>The group in %1 is half written, as a download to it broke off.</source>
        <translation>%1的组别因下载中断而只写了一部分。</translation>
    </message>
    <message>
        <source>Download it again, or delete it.</source>
        <translation>请重新下载，或删除它。</translation>
    </message>
    <message>
        <source>The program is running, but the controller is in manual mode, so the output does not follow it.</source>
        <translation>程序正在运行，但控制器处于手动模式，输出不会跟随程序。</translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation>程序正在运行。</translation>
    </message>
    <message>
        <source>The program is stopped.</source>
        <translation>程序已停止。</translation>
    </message>
    <message>
        <source>The running segment is not in the selected group, so a jump cannot be checked.</source>
        <translation>运行中的段不在选定的组别内，因此无法检查跳段。</translation>
    </message>
    <message>
        <source>Segment %1 is outside the running group, which is %2.</source>
        <translation>第 %1 段不在运行中的组别（%2）内。</translation>
    </message>
    <message>
        <source>The program is in segment %1 already.</source>
        <translation>程序已在第 %1 段。</translation>
    </message>
    <message>
        <source>The program has jumped to segment %1.</source>
        <translation>程序已跳到第 %1 段。</translation>
    </message>
    <message>
        <source>The program is paused already.</source>
        <translation>程序已处于暂停。</translation>
    </message>
    <message>
        <source>The program is running already.</source>
        <translation>程序已在运行。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: the wait band is holding its clock.</source>
        <translation>无法确定程序是否暂停：等待区正使其计时停住。</translation>
    </message>
    <message>
        <source>Scanning at %1</source>
        <translation>正在以 %1 扫描</translation>
    </message>
    <message>
        <source>It answers after %1 ms. Raise the timeout above that.</source>
        <translation>它在 %1 ms 后才应答。请将超时设得比这更长。</translation>
    </message>
    <message>
        <source>Use the program&apos;s jump.</source>
        <translation>请使用程序的跳段功能。</translation>
    </message>
    <message>
        <source>%1 is not of the form NAME=VALUE.</source>
        <translation>%1 不是 NAME=VALUE 的形式。</translation>
    </message>
    <message>
        <source>Write it like SV=250, with no spaces.</source>
        <translation>请写成 SV=250 的形式，不含空格。</translation>
    </message>
    <message>
        <source>Some of the other values may have been written.</source>
        <translation>其他数值可能有一部分已写入。</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>程序段</translation>
    </message>
    <message>
        <source>On the panel only</source>
        <translation>仅限面板</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>option: %1</source>
        <translation>选配：%1</translation>
    </message>
    <message>
        <source>PV over range</source>
        <translation>PV 高于范围</translation>
    </message>
    <message>
        <source>PV under range</source>
        <translation>PV 低于范围</translation>
    </message>
    <message>
        <source>no PV: check the sensor</source>
        <translation>没有 PV：请检查传感器</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>auto-tuning</source>
        <translation>自整定中</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>fixed setpoint</source>
        <translation>定值控制</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>waiting for PV</source>
        <translation>等待 PV</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>running or paused (unknown)</source>
        <translation>运行或暂停（不确定）</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩余 %1</translation>
    </message>
    <message>
        <source>not readable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>Watching whether the program of station %1 moves</source>
        <translation>正在观察 %1 号站的程序是否在前进</translation>
    </message>
    <message>
        <source>The record of unfinished downloads</source>
        <translation>未完成下载的记录</translation>
    </message>
    <message>
        <source>This is not the model that the changes were made for.</source>
        <translation>这些更改不是针对此机型所做的。</translation>
    </message>
    <message>
        <source>%1 has just been changed in the controller, so nothing was written.</source>
        <translation>控制器中的 %1 刚被改动，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Alarm rules</source>
        <translation>报警规则</translation>
    </message>
    <message>
        <source>PV is further from SV than</source>
        <translation>PV 偏离 SV 超过</translation>
    </message>
    <message>
        <source>    for at least</source>
        <translation>&#x3000;&#x3000;且至少持续</translation>
    </message>
    <message>
        <source>The output is full for</source>
        <translation>满输出持续超过</translation>
    </message>
    <message>
        <source>    and PV rises less than</source>
        <translation>&#x3000;&#x3000;且 PV 上升不到</translation>
    </message>
    <message>
        <source>The wait band holds the program for</source>
        <translation>程序因等待区停留超过</translation>
    </message>
    <message>
        <source>Delay of every alarm, on and off</source>
        <translation>所有报警动作与解除的延迟</translation>
    </message>
    <message>
        <source>For &amp;every station of this bus that works in the same unit</source>
        <translation>应用到此总线上单位相同的所有站(&amp;E)</translation>
    </message>
    <message>
        <source>The printer cannot be used.</source>
        <translation>无法使用打印机。</translation>
    </message>
    <message>
        <source>Start the program of %1?</source>
        <translation>要启动“%1”的程序吗？</translation>
    </message>
    <message>
        <source>Start heating</source>
        <translation>开始加热</translation>
    </message>
    <message>
        <source>The controller is in manual mode, so its output will not follow the program.</source>
        <translation>控制器处于手动模式，输出不会跟随程序。</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在启动</translation>
    </message>
    <message>
        <source>%1 cannot start a program yet</source>
        <translation>%1 还不能启动程序</translation>
    </message>
    <message>
        <source>%1 is 0, which makes it a controller with a fixed setpoint. With another %1, its output is off until a program starts.</source>
        <translation>%1 为 0，因此它是定值控制器。%1 改为其他值后，在程序启动之前输出都是关闭的。</translation>
    </message>
    <message>
        <source>Set %1 = 2: start from PV</source>
        <translation>设 %1 = 2：从 PV 启动</translation>
    </message>
    <message>
        <source>Set %1 = 1: start from 0</source>
        <translation>设 %1 = 1：从 0 启动</translation>
    </message>
    <message>
        <source>%1 is now %2. The program is not started.</source>
        <translation>%1 现在是 %2。程序并未启动。</translation>
    </message>
    <message>
        <source>Pausing</source>
        <translation>正在暂停</translation>
    </message>
    <message>
        <source>Resuming</source>
        <translation>正在继续</translation>
    </message>
    <message>
        <source>Send the pause toggle to %1?</source>
        <translation>要对“%1”发送暂停切换指令吗？</translation>
    </message>
    <message>
        <source>The toggle pauses a running program and resumes a paused one. On the panel, the PRO lamp flashes only while it runs.</source>
        <translation>此指令会使运行中的程序暂停，使暂停中的程序继续。面板上的 PRO 灯只在运行时闪烁。</translation>
    </message>
    <message>
        <source>Send the toggle</source>
        <translation>发送切换指令</translation>
    </message>
    <message>
        <source>Jumping</source>
        <translation>正在跳段</translation>
    </message>
    <message>
        <source>Jump to segment %1 on %2?</source>
        <translation>要让 %2 跳到第 %1 段吗？</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>跳段</translation>
    </message>
    <message>
        <source>Stop the program of %1?</source>
        <translation>要停止“%1”的程序吗？</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>停止程序</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>正在停止</translation>
    </message>
    <message>
        <source>Pause the program of %1?</source>
        <translation>要暂停“%1”的程序吗？</translation>
    </message>
    <message>
        <source>Resume the program of %1?</source>
        <translation>要继续“%1”的程序吗？</translation>
    </message>
    <message>
        <source>Its clock stands still, and the furnace is held at the present SV.</source>
        <translation>程序计时将停住，炉温保持在当前的 SV。</translation>
    </message>
    <message>
        <source>SV moves on along the curve.</source>
        <translation>SV 将沿曲线继续前进。</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>约剩 %1</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>正在设置 %1</translation>
    </message>
    <message>
        <source>%1 is %2 already.</source>
        <translation>%1 已经是 %2。</translation>
    </message>
    <message>
        <source>Set %1 of %2 to %3?</source>
        <translation>要将 %2 的 %1 设为 %3 吗？</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>%1 is now %2; it was %3.</source>
        <translation>%1 现在是 %2，原为 %3。</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>于 %1</translation>
    </message>
    <message>
        <source>on %1 at %2</source>
        <translation>于 %1 %2</translation>
    </message>
    <message>
        <source>Fixed setpoint</source>
        <translation>定值控制</translation>
    </message>
    <message>
        <source>%1 (inferred)</source>
        <translation>%1（推定）</translation>
    </message>
    <message>
        <source>sim %1</source>
        <translation>模拟 %1</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>搜索中</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>Last read %1</source>
        <translation>最后读取 %1</translation>
    </message>
    <message>
        <source>* worked out   ? unknown</source>
        <translation>* 推算   ? 未知</translation>
    </message>
    <message>
        <source>Other work on a controller is under way.</source>
        <translation>另有控制器操作正在进行。</translation>
    </message>
    <message>
        <source>A program is running on station %1. It goes on, but without the link it can be stopped only at the panel.</source>
        <translation>%1 号站正在运行程序。程序会继续，但连接中断时只能在面板上停止。</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>它没有应答。</translation>
    </message>
    <message>
        <source>The demo plant&apos;s line cannot be changed.</source>
        <translation>演示厂区的线路无法更改。</translation>
    </message>
    <message>
        <source>Behind a gateway the line is set in the gateway, so the stations could not be followed.</source>
        <translation>通过网关时，线路是在网关中设置的，更改后将无法再连上各站。</translation>
    </message>
    <message>
        <source>Set each controller&apos;s panel, and then the gateway.</source>
        <translation>请先在各控制器的面板上设置，再设置网关。</translation>
    </message>
    <message>
        <source>The line is at %1 already.</source>
        <translation>线路已经是 %1。</translation>
    </message>
    <message>
        <source>Change %1 from %2 to %3?</source>
        <translation>要将 %1 从 %2 改为 %3 吗？</translation>
    </message>
    <message>
        <source>Station %1 goes first, and the others follow only if it arrives. The bus is not polled meanwhile. Other programs that use this line must be changed too.</source>
        <translation>先更改 %1 号站，成功后才更改其他站。期间不会轮询总线。使用此线路的其他软件也必须跟着修改。</translation>
    </message>
    <message>
        <source>Change the line</source>
        <translation>更改线路</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>将更改</translation>
    </message>
    <message>
        <source>Out of reach until set on its panel.</source>
        <translation>在其面板上设置之前将无法连接。</translation>
    </message>
    <message>
        <source>Address %1 belongs to %2, even if that is switched off.</source>
        <translation>地址 %1 属于 %2，即使它已关机也一样。</translation>
    </message>
    <message>
        <source>Choose another, or take that station off the bus&apos;s list.</source>
        <translation>请另选一个，或将该站从总线的列表中移除。</translation>
    </message>
    <message>
        <source>Changing the address</source>
        <translation>正在更改地址</translation>
    </message>
    <message>
        <source>Move %1 to address %2?</source>
        <translation>要将 %1 改到地址 %2 吗？</translation>
    </message>
    <message>
        <source>Nothing answers there now, though a controller that is switched off might. Other programs, and older backups, know this station by its old address.</source>
        <translation>该地址当前没有应答，但可能属于已关机的控制器。其他软件与较早的备份仍以旧地址识别此站。</translation>
    </message>
    <message>
        <source>Change the address</source>
        <translation>更改地址</translation>
    </message>
    <message>
        <source>Station %1 now answers at address %2, and the workspace has followed it.</source>
        <translation>%1 号站现在以地址 %2 应答，工作区已随之更新。</translation>
    </message>
    <message>
        <source>Changing the line</source>
        <translation>正在更改线路</translation>
    </message>
    <message>
        <source>The bus is now at %1. Stations moved: %2.</source>
        <translation>总线现在是 %1。已更改 %2 个站。</translation>
    </message>
    <message>
        <source>Change address or line</source>
        <translation>更改地址或线路</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>新地址</translation>
    </message>
    <message>
        <source>New baud rate</source>
        <translation>新波特率</translation>
    </message>
    <message>
        <source>New format</source>
        <translation>新格式</translation>
    </message>
    <message>
        <source>These settings cut the link when they change. Rampsoak checks first, asks, writes each once, looks for the station, and updates the workspace.</source>
        <translation>更改这些设置会切断连接。Rampsoak 会先检查并询问，每项只写入一次，再查找该站并更新工作区。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Its &amp;address</source>
        <translation>此站的地址(&amp;A)</translation>
    </message>
    <message>
        <source>The &amp;line, for all its stations</source>
        <translation>线路及其上所有站(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Check and change…</source>
        <translation>检查并更改(&amp;C)…</translation>
    </message>
    <message>
        <source>Conflict:</source>
        <translation>冲突：</translation>
    </message>
    <message>
        <source>panel only</source>
        <translation>仅限面板</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>已跳过 %1。%2</translation>
    </message>
    <message>
        <source>running a program</source>
        <translation>正在运行程序</translation>
    </message>
    <message>
        <source>Write these changes to %1?</source>
        <translation>要将这些更改写入“%1”吗？</translation>
    </message>
    <message>
        <source>Write these changes to %1 stations?</source>
        <translation>要将这些更改写入 %1 个站吗？</translation>
    </message>
    <message>
        <source>They are written in this order, and read back.</source>
        <translation>将按此顺序写入并读回。</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写入 %1 项</translation>
    </message>
    <message>
        <source>Write the %1 with no conflict</source>
        <translation>写入没有冲突的 %1 项</translation>
    </message>
    <message>
        <source>Write all, over the conflicts</source>
        <translation>全部写入，覆盖冲突项</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>未写入。</translation>
    </message>
    <message>
        <source>Whether it was written is not known.</source>
        <translation>无法确定是否已写入。</translation>
    </message>
    <message>
        <source>Checking the changes</source>
        <translation>正在检查更改</translation>
    </message>
    <message>
        <source>The stations hold these values already.</source>
        <translation>各站已经是这些数值。</translation>
    </message>
    <message>
        <source>Written and read back: %1.</source>
        <translation>已写入并读回 %1 项。</translation>
    </message>
    <message>
        <source>%1 Still staged: %2.</source>
        <translation>%1 仍有 %2 项待写入。</translation>
    </message>
    <message>
        <source>%1 (backup)</source>
        <translation>%1（备份）</translation>
    </message>
    <message>
        <source>%1 (not up to date)</source>
        <translation>%1（非最新）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分类</translation>
    </message>
    <message>
        <source>Unit or choice</source>
        <translation>单位或选项</translation>
    </message>
    <message>
        <source>Parameters, %1</source>
        <translation>参数，%1</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>In place of the &amp;selected group</source>
        <translation>替换选定的组别(&amp;S)</translation>
    </message>
    <message>
        <source>In &amp;free room</source>
        <translation>放入空位(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;At segment</source>
        <translation>指定起始段(&amp;A)</translation>
    </message>
    <message>
        <source>Show what will change</source>
        <translation>显示将更改的内容</translation>
    </message>
    <message>
        <source>&amp;To these stations</source>
        <translation>下载到这些站(&amp;T)</translation>
    </message>
    <message>
        <source>%1 %2, %3 min, %4 %</source>
        <translation>%1 %2，%3 min，%4 %</translation>
    </message>
    <message>
        <source>It goes into %1 and becomes the selected group. It is not started.</source>
        <translation>将写入%1并成为选定的组别，但不会启动。</translation>
    </message>
    <message>
        <source>It replaces the group in %1.</source>
        <translation>将替换%1的组别。</translation>
    </message>
    <message>
        <source>Download %1 to %2?</source>
        <translation>要将 %1 下载到 %2 吗？</translation>
    </message>
    <message>
        <source>%1 stations</source>
        <translation>%1 个站</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>变为</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的%1</translation>
    </message>
    <message>
        <source>This damages the group in %1.</source>
        <translation>这会破坏 %1的组别。</translation>
    </message>
    <message>
        <source>Download and damage it</source>
        <translation>仍要下载并破坏它</translation>
    </message>
    <message>
        <source>This stops the running program of %1.</source>
        <translation>这会停止 %1 正在运行的程序。</translation>
    </message>
    <message>
        <source>Stop the program and download</source>
        <translation>停止程序并下载</translation>
    </message>
    <message>
        <source>Which unit does %1 count in?</source>
        <translation>%1 以哪种单位计时？</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Checking the recipe</source>
        <translation>正在检查配方</translation>
    </message>
    <message>
        <source>the recipe</source>
        <translation>此配方</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>From %1 %5 up to %2 %5. Total %3. Soak tolerance ±%4 %5. Printed %6.</source>
        <translation>从 %1 %5 开始，最高 %2 %5。共 %3。恒温容差 ±%4 %5。打印于 %6。</translation>
    </message>
    <message>
        <source>Steps that do not fit on this sheet: %1.</source>
        <translation>另有 %1 个步骤未能列在本页。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>real rate</source>
        <translation>实际斜率</translation>
    </message>
    <message>
        <source>overshoot</source>
        <translation>超调</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>无。</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 项。</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Acknowledged by</source>
        <translation>确认者</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>%1, address %2 on %3</source>
        <translation>%1（%3，地址 %2）</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批号</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>首次记录</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最后记录</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1，历时 %2</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>结束方式</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Run %1: %2</source>
        <translation>运行 %1：%2</translation>
    </message>
    <message>
        <source>SIMULATED. The curve and the segments are by the demo plant&apos;s clock, which is %1 times as fast.</source>
        <translation>模拟数据。曲线与各段均以演示厂区的时钟为准，其速度为实际的 %1 倍。</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>判定：%1</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Writes by Rampsoak</source>
        <translation>Rampsoak 的写入</translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation>记录的缺漏</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起</translation>
    </message>
    <message>
        <source>To</source>
        <translation>止</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>The values are the controller&apos;s own readings. Changes made at its panel are not among the writes, and an M2000&apos;s own alarms cannot be read. This report claims compliance with no standard.</source>
        <translation>数值均为控制器本身的读数。在面板上所做的更改不列在写入之中，M2000 本身的报警也无法读取。本报告不声明符合任何标准。</translation>
    </message>
    <message>
        <source>This is a setting of a workspace.</source>
        <translation>这是工作区的设置。</translation>
    </message>
    <message>
        <source>Add --workspace.</source>
        <translation>请加上 --workspace。</translation>
    </message>
    <message>
        <source>It applies when the window or record next opens this workspace.</source>
        <translation>窗口或 record 下次打开此工作区时生效。</translation>
    </message>
    <message>
        <source>No copy is kept for the timeline. %1</source>
        <translation>未能为时间轴保留副本。%1</translation>
    </message>
    <message>
        <source>Settings that are on the panel only cannot be read. The file lists them under panelOnly, with room to type them in.</source>
        <translation>只在面板上的设置无法读取。文件的 panelOnly 列出了这些设置，可自行填入。</translation>
    </message>
    <message>
        <source>No backup is kept yet.</source>
        <translation>尚未保留任何备份。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>a number of minutes</source>
        <translation>分钟数</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>没有基准备份。</translation>
    </message>
    <message>
        <source>The reference is %1.</source>
        <translation>基准备份为 %1。</translation>
    </message>
    <message>
        <source>--%1 is for comparing with live stations.</source>
        <translation>--%1 用于与在线的站比较。</translation>
    </message>
    <message>
        <source>The workspace has several buses.</source>
        <translation>工作区有多条总线。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Give one of a file, --undo, --resume and --forget.</source>
        <translation>文件、--undo、--resume 与 --forget 只能指定其中一个。</translation>
    </message>
    <message>
        <source>%1 is not a saved station with its targets.</source>
        <translation>%1 不是“备份中的站=目标站”的形式。</translation>
    </message>
    <message>
        <source>Write it like 1=5,2=6-8.</source>
        <translation>请写成 1=5,2=6-8 的形式。</translation>
    </message>
    <message>
        <source>--%1 is for restoring a file.</source>
        <translation>--%1 用于从文件还原。</translation>
    </message>
    <message>
        <source>--forget drops the whole record, and takes neither --station nor --dry-run.</source>
        <translation>--forget 会舍弃整条记录，不可配合 --station 或 --dry-run。</translation>
    </message>
    <message>
        <source>--map names the stations itself, so it takes neither --from nor --station.</source>
        <translation>--map 已指明各站，不可配合 --from 或 --station。</translation>
    </message>
    <message>
        <source>No restore of these stations has broken off.</source>
        <translation>这些站没有中断的还原。</translation>
    </message>
    <message>
        <source>Going back to %1.</source>
        <translation>恢复到 %1。</translation>
    </message>
    <message>
        <source>There is no restore of these stations to undo.</source>
        <translation>这些站没有可撤销的还原。</translation>
    </message>
    <message>
        <source>Leave these stations as they are, and stop telling of them?</source>
        <translation>要让这些站维持现状，且不再提示吗？</translation>
    </message>
    <message>
        <source>%1: Warning: %2</source>
        <translation>%1：警告：%2</translation>
    </message>
    <message>
        <source>Run it again, or use restore with --resume, --undo or --forget.</source>
        <translation>请再执行一次，或使用 restore 加上 --resume、--undo 或 --forget。</translation>
    </message>
    <message>
        <source>%1 was edited or damaged after it was saved.</source>
        <translation>%1 在保存后曾被编辑或已损坏。</translation>
    </message>
    <message>
        <source>Programs, watches and backs up PAN-GLOBE temperature controllers.</source>
        <translation>为 PAN-GLOBE 温度控制器编写程序、监视与备份。</translation>
    </message>
    <message>
        <source>A workspace, recipe or backup to open; the last workspace unless given.</source>
        <translation>要打开的工作区、配方或备份；默认为上次的工作区。</translation>
    </message>
    <message>
        <source>The workspace to open.</source>
        <translation>要打开的工作区。</translation>
    </message>
    <message>
        <source>Open this port, or demo, in a workspace that is not saved.</source>
        <translation>在不保存的工作区中打开此端口或 demo。</translation>
    </message>
    <message>
        <source>With --port (9600).</source>
        <translation>配合 --port（默认 9600）。</translation>
    </message>
    <message>
        <source>With --port (8N1).</source>
        <translation>配合 --port（默认 8N1）。</translation>
    </message>
    <message>
        <source>With --port, such as 1,2,5-9 (1).</source>
        <translation>配合 --port，例如 1,2,5-9（默认 1）。</translation>
    </message>
    <message>
        <source>Where settings, the history, backups and your own model files are kept.</source>
        <translation>存放设置、历史数据、备份与自定义机型文件的位置。</translation>
    </message>
    <message>
        <source>Only show the history in the data folder, and open no port.</source>
        <translation>只显示数据目录中的历史数据，不打开端口。</translation>
    </message>
    <message>
        <source>en, zh_TW or zh_CN, for this start.</source>
        <translation>本次启动的语言：en、zh_TW 或 zh_CN。</translation>
    </message>
    <message>
        <source>Give one file to open.</source>
        <translation>请只指定一个要打开的文件。</translation>
    </message>
    <message>
        <source>--browse takes no port and no file.</source>
        <translation>--browse 不可配合端口或文件。</translation>
    </message>
    <message>
        <source>There is no language %1.</source>
        <translation>没有 %1 这种语言。</translation>
    </message>
    <message>
        <source>Use en, zh_TW or zh_CN.</source>
        <translation>请使用 en、zh_TW 或 zh_CN。</translation>
    </message>
    <message>
        <source>Give a serial device such as COM3 or /dev/ttyUSB0, tcp://host:502, rtu+tcp://host:4001, or demo.</source>
        <translation>请指定串口设备（如 COM3 或 /dev/ttyUSB0）、tcp://host:502、rtu+tcp://host:4001 或 demo。</translation>
    </message>
    <message>
        <source>These could not be read: %1.</source>
        <translation>下列站无法读取：%1。</translation>
    </message>
    <message>
        <source>Stations: %1</source>
        <translation>%1 站</translation>
    </message>
    <message>
        <source>Stations: %1 of %2</source>
        <translation>%1 站（共 %2 站）</translation>
    </message>
    <message>
        <source>%1, edited or damaged</source>
        <translation>%1，曾被编辑或已损坏</translation>
    </message>
    <message>
        <source>It differs from the reference: %1</source>
        <translation>与基准不同：%1</translation>
    </message>
    <message>
        <source>differs from the reference</source>
        <translation>与基准不同</translation>
    </message>
    <message>
        <source>No backups are scheduled.</source>
        <translation>未设置定时备份。</translation>
    </message>
    <message>
        <source>A backup is taken every %1 h.</source>
        <translation>每 %1 小时备份一次。</translation>
    </message>
    <message>
        <source>A backup is taken every %1 min.</source>
        <translation>每 %1 分钟备份一次。</translation>
    </message>
    <message>
        <source>The scheduled backup failed, and will be tried again. %1</source>
        <translation>定时备份失败，稍后会再试。%1</translation>
    </message>
    <message>
        <source>The scheduled backup is saved in %1.</source>
        <translation>定时备份已保存至 %1。</translation>
    </message>
    <message>
        <source>Drift cannot be watched, as the reference cannot be read. %1</source>
        <translation>无法读取基准备份，因此无法监视设置是否偏离。%1</translation>
    </message>
    <message>
        <source>First backup.</source>
        <translation>首次备份。</translation>
    </message>
    <message>
        <source>The units differ: %1 and %2.</source>
        <translation>单位不同：%1 与 %2。</translation>
    </message>
    <message>
        <source>It could not be read then. Use an older backup.</source>
        <translation>当时无法读取该站。请使用较早的备份。</translation>
    </message>
    <message>
        <source>A restore never writes %1.</source>
        <translation>还原绝不会写入 %1。</translation>
    </message>
    <message>
        <source>%1 is neither a setting nor a group.</source>
        <translation>%1 既不是设置，也不是参数分类。</translation>
    </message>
    <message>
        <source>The nearest is %1. The groups are: %2.</source>
        <translation>最接近的是 %1。参数分类有：%2。</translation>
    </message>
    <message>
        <source>These settings come from the demo plant.</source>
        <translation>这些设置来自演示厂区。</translation>
    </message>
    <message>
        <source>Set these on its panel yourself: %1.</source>
        <translation>请自行在其面板上设置：%1。</translation>
    </message>
    <message>
        <source>The controller itself changed %1.</source>
        <translation>控制器自行更改了 %1。</translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation>已还原并验证。写入了 %1 个值。</translation>
    </message>
    <message>
        <source>Half restored.</source>
        <translation>只还原了一部分。</translation>
    </message>
    <message>
        <source>A restore broke off, and its record cannot be read. %1</source>
        <translation>有一次还原中断，且其记录无法读取。%1</translation>
    </message>
    <message>
        <source>Compare the plant with its backup, then delete %1.</source>
        <translation>请将厂区与其备份比较，然后删除 %1。</translation>
    </message>
    <message>
        <source>The restore of %1 broke off.</source>
        <translation>%1 的还原已中断。</translation>
    </message>
    <message>
        <source>Half restored: %1.</source>
        <translation>只还原了一部分：%1。</translation>
    </message>
    <message>
        <source>Not begun: %1.</source>
        <translation>尚未开始：%1。</translation>
    </message>
    <message>
        <source>The MQTT broker has no host.</source>
        <translation>未指定 MQTT 服务器的主机。</translation>
    </message>
    <message>
        <source>Give its name or IP address.</source>
        <translation>请填入其名称或 IP 地址。</translation>
    </message>
    <message>
        <source>%1 is not a host name or an IP address.</source>
        <translation>%1 不是主机名称或 IP 地址。</translation>
    </message>
    <message>
        <source>Give the name alone, as in broker.example.com, with no mqtt:// and no port.</source>
        <translation>请只填名称，如 broker.example.com，不要加 mqtt:// 或端口。</translation>
    </message>
    <message>
        <source>%1 cannot begin an MQTT topic.</source>
        <translation>%1 不能作为 MQTT 主题的开头。</translation>
    </message>
    <message>
        <source>Use words with / between them, as in plant/furnaces: at most %1 characters, with no + or #, and no $ at the start.</source>
        <translation>请使用以 / 分隔的词，如 plant/furnaces：最多 %1 个字符，不含 + 或 #，且不以 $ 开头。</translation>
    </message>
    <message>
        <source>Topics that end in %1 are kept for simulated data.</source>
        <translation>以 %1 结尾的主题保留给模拟数据。</translation>
    </message>
    <message>
        <source>Choose another topic.</source>
        <translation>请改用其他主题。</translation>
    </message>
    <message>
        <source>%1 is not a TCP port.</source>
        <translation>%1 不是 TCP 端口。</translation>
    </message>
    <message>
        <source>MQTT usually has 8883 with TLS, and 1883 without.</source>
        <translation>MQTT 使用 TLS 时通常是 8883，否则是 1883。</translation>
    </message>
    <message>
        <source>A certificate authority is given, but TLS is off.</source>
        <translation>已指定证书颁发机构，但 TLS 未开启。</translation>
    </message>
    <message>
        <source>Switch TLS on, or remove the authority&apos;s file from the settings.</source>
        <translation>请开启 TLS，或从设置中移除证书颁发机构的文件。</translation>
    </message>
    <message>
        <source>%1 cannot be an MQTT user name.</source>
        <translation>%1 不能作为 MQTT 用户名。</translation>
    </message>
    <message>
        <source>Use at most %1 characters, and no control characters.</source>
        <translation>最多 %1 个字符，且不可含控制字符。</translation>
    </message>
    <message>
        <source>The password does not belong in this file. Remove it, and put it in the file mqtt-password in the data folder, or in the environment variable RAMPSOAK_MQTT_PASSWORD.</source>
        <translation>密码不应放在此文件中。请将它移除，改放在数据目录的 mqtt-password 文件或环境变量 RAMPSOAK_MQTT_PASSWORD 中。</translation>
    </message>
    <message>
        <source>Expected a whole number.</source>
        <translation>应为整数。</translation>
    </message>
    <message>
        <source>Another Rampsoak is publishing the history in %1 to MQTT.</source>
        <translation>另一个 Rampsoak 正在将 %1 的历史数据发布到 MQTT。</translation>
    </message>
    <message>
        <source>This one takes over when that one ends.</source>
        <translation>它结束后，会由这一个接手。</translation>
    </message>
    <message>
        <source>Nothing is published to MQTT, as no lock file can be made in %1.</source>
        <translation>无法在 %1 建立锁定文件，因此不会发布到 MQTT。</translation>
    </message>
    <message>
        <source>Check the folder&apos;s permissions, and the disk&apos;s free room.</source>
        <translation>请检查文件夹的权限与磁盘的剩余空间。</translation>
    </message>
    <message>
        <source>Nothing is published to MQTT. %1</source>
        <translation>未发布任何内容到 MQTT。%1</translation>
    </message>
    <message>
        <source>If you delete that file, publishing begins anew, without what was missed.</source>
        <translation>若删除该文件，会重新开始发布，但不补送漏掉的内容。</translation>
    </message>
    <message>
        <source>The MQTT password must be one line of at most %1 characters.</source>
        <translation>MQTT 密码必须是单行，且最多 %1 个字符。</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation>无法移除 %1：%2。</translation>
    </message>
    <message>
        <source>%1 Publishing to MQTT goes on, but some messages will be sent again after a restart.</source>
        <translation>%1 发布到 MQTT 会继续，但重新启动后部分消息会重复发送。</translation>
    </message>
    <message>
        <source>Connected to the MQTT broker %1, and publishing simulated data under %2.</source>
        <translation>已连接到 MQTT 服务器 %1，正在 %2 之下发布模拟数据。</translation>
    </message>
    <message>
        <source>Connected to the MQTT broker %1, and publishing under %2.</source>
        <translation>已连接到 MQTT 服务器 %1，正在 %2 之下发布。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused the user name or password.</source>
        <translation>MQTT 服务器 %1 拒绝了用户名或密码。</translation>
    </message>
    <message>
        <source>Check both, and that this user may publish. The password comes from RAMPSOAK_MQTT_PASSWORD, or else from the file mqtt-password in the data folder.</source>
        <translation>请检查这两项，并确认此用户有权发布。密码取自 RAMPSOAK_MQTT_PASSWORD，否则取自数据目录中的 mqtt-password 文件。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused the connection (%2).</source>
        <translation>MQTT 服务器 %1 拒绝连接（%2）。</translation>
    </message>
    <message>
        <source>The broker&apos;s log may say why.</source>
        <translation>服务器的日志可能有原因。</translation>
    </message>
    <message>
        <source>The certificate of the MQTT broker %1 is for another host name.</source>
        <translation>MQTT 服务器 %1 的证书属于另一个主机名。</translation>
    </message>
    <message>
        <source>Give the host as the certificate names it.</source>
        <translation>请按证书上的名称填写主机。</translation>
    </message>
    <message>
        <source>The certificate of the MQTT broker %1 is not trusted.</source>
        <translation>MQTT 服务器 %1 的证书不受信任。</translation>
    </message>
    <message>
        <source>Give the file of the authority that signed it. Check too that it has not expired, and that this computer&apos;s date is right.</source>
        <translation>请指定签发机构的文件。也请确认证书未过期，且本机日期正确。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 asks for a client certificate.</source>
        <translation>MQTT 服务器 %1 要求客户端证书。</translation>
    </message>
    <message>
        <source>Use a port on which it takes a user name and password.</source>
        <translation>请改用接受用户名与密码的端口。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused a message on %2 (%3).</source>
        <translation>MQTT 服务器 %1 拒绝了 %2 上的消息（%3）。</translation>
    </message>
    <message>
        <source>Allow this user to publish there. Until then, everything waits in the history.</source>
        <translation>请允许此用户在该处发布。在此之前，所有内容都留在历史数据中等候。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 does not take these messages (%2).</source>
        <translation>MQTT 服务器 %1 不接受这些消息（%2）。</translation>
    </message>
    <message>
        <source>Allow QoS 1 and messages of 16 KiB on it.</source>
        <translation>请在服务器上允许 QoS 1 与 16 KiB 的消息。</translation>
    </message>
    <message>
        <source>The connection to the MQTT broker %1 is lost.</source>
        <translation>与 MQTT 服务器 %1 的连接已中断。</translation>
    </message>
    <message>
        <source>What is recorded meanwhile is sent when it is back.</source>
        <translation>期间记录的内容会在恢复后发送。</translation>
    </message>
    <message>
        <source>The MQTT broker&apos;s name %1 cannot be found.</source>
        <translation>找不到 MQTT 服务器的名称 %1。</translation>
    </message>
    <message>
        <source>Check its spelling, and the network. What is recorded meanwhile is sent later.</source>
        <translation>请检查拼写与网络。期间记录的内容会稍后发送。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 cannot be reached (%2).</source>
        <translation>无法连上 MQTT 服务器 %1（%2）。</translation>
    </message>
    <message>
        <source>Check that it runs, and that it uses TLS on this port. What is recorded meanwhile is sent later.</source>
        <translation>请确认它已启动，且在此端口使用 TLS。期间记录的内容会稍后发送。</translation>
    </message>
    <message>
        <source>Check that it runs, and that it needs no TLS on this port. What is recorded meanwhile is sent later.</source>
        <translation>请确认它已启动，且在此端口不需要 TLS。期间记录的内容会稍后发送。</translation>
    </message>
    <message>
        <source>The certificate authority for MQTT cannot be read from %1.</source>
        <translation>无法从 %1 读取 MQTT 的证书颁发机构。</translation>
    </message>
    <message>
        <source>Check that the file is there, that this user may read it, and that it is in PEM form.</source>
        <translation>请确认文件存在、此用户有权读取，且为 PEM 格式。</translation>
    </message>
    <message>
        <source>Annealing furnace</source>
        <translation>退火炉</translation>
    </message>
    <message>
        <source>Bisque kiln</source>
        <translation>素烧窑</translation>
    </message>
    <message>
        <source>Drying oven</source>
        <translation>烘干炉</translation>
    </message>
    <message>
        <source>Sintering furnace</source>
        <translation>烧结炉</translation>
    </message>
    <message>
        <source>It has changed since the plan was made: %1.</source>
        <translation>拟定计划后，该站已有更改：%1。</translation>
    </message>
    <message>
        <source>Restore again.</source>
        <translation>请重新还原。</translation>
    </message>
    <message>
        <source>%1 was saved for another alarm mode than %2 has now.</source>
        <translation>%1 保存时的报警模式与 %2 当前的模式不同。</translation>
    </message>
    <message>
        <source>Restore %1 too.</source>
        <translation>请一并还原 %1。</translation>
    </message>
    <message>
        <source>%1 changes, and %2 keeps the value that it has for the old mode.</source>
        <translation>%1 会更改，而 %2 仍保留旧模式下的值。</translation>
    </message>
    <message>
        <source>Restore the limits too.</source>
        <translation>请一并还原高低限。</translation>
    </message>
    <message>
        <source>%1 becomes 0, so the controller starts heating at once, to an SV of %2.</source>
        <translation>%1 将变为 0，控制器会立即开始加热，SV 为 %2。</translation>
    </message>
    <message>
        <source>%1 becomes %2. The controller holds a fixed setpoint, so that may start heat at once.</source>
        <translation>%1 将变为 %2。控制器处于定值控制，因此可能立即开始加热。</translation>
    </message>
    <message>
        <source>%1 changes without the limits, which the controller may then change by itself.</source>
        <translation>%1 会更改，但未还原高低限；控制器可能会自行更改高低限。</translation>
    </message>
    <message>
        <source>The segment times and their unit, %1, are not restored together, so programs will run 60 times too fast or too slow.</source>
        <translation>各段时间与其单位 %1 未一并还原，程序会快 60 倍或慢 60 倍。</translation>
    </message>
    <message>
        <source>These settings were edited or damaged after they were saved. Check every value.</source>
        <translation>这些设置在保存后曾被编辑或已损坏。请逐一核对。</translation>
    </message>
    <message>
        <source>Only a unit with the hardware option can hold %1. Leave out what this one lacks.</source>
        <translation>只有具备相应硬件选项的控制器才能保存 %1。请跳过这台所没有的项目。</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1，另有 %2 项</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Also save it as a &amp;file of my choice</source>
        <translation>另存到我指定的文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>备注(&amp;N)</translation>
    </message>
    <message>
        <source>Compare stations with one reference</source>
        <translation>将多站与一个基准比较</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>%1, as it is now</source>
        <translation>%1（当前的设置）</translation>
    </message>
    <message>
        <source>%1, from the selected backup</source>
        <translation>%1（取自所选的备份）</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>基准(&amp;R)</translation>
    </message>
    <message>
        <source>Scheduled backups</source>
        <translation>定时备份</translation>
    </message>
    <message>
        <source>&amp;Back up all stations every</source>
        <translation>备份所有站，每隔(&amp;B)</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>They are taken while the window or the recording service runs. Of those in a row that hold the same, only the first and the last are kept.</source>
        <translation>窗口或记录服务开着时才会备份。内容相同的连续备份，只保留第一份与最后一份。</translation>
    </message>
    <message>
        <source>Note and panel settings</source>
        <translation>备注与面板设置</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>层</translation>
    </message>
    <message>
        <source>On the panel</source>
        <translation>面板上的值</translation>
    </message>
    <message>
        <source>Panel settings</source>
        <translation>面板设置</translation>
    </message>
    <message>
        <source>These settings have no register, so no backup can read them. Type in what the panel shows: later backups carry it on, and a restore lists it for you to set.</source>
        <translation>这些设置没有寄存器，备份无法读取。请填入面板显示的值：之后的备份会沿用，还原时会列出供您设置。</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>站点(&amp;S)</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Restored to</source>
        <translation>还原为</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>已跳过。%1</translation>
    </message>
    <message>
        <source>Its running program will be stopped.</source>
        <translation>其运行中的程序将被停止。</translation>
    </message>
    <message>
        <source>Stop and restore</source>
        <translation>停止并还原</translation>
    </message>
    <message>
        <source>Overwrite settings of %1?</source>
        <translation>要覆盖“%1”的设置吗？</translation>
    </message>
    <message>
        <source>Overwrite settings of %1 stations?</source>
        <translation>要覆盖 %1 个站的设置吗？</translation>
    </message>
    <message>
        <source>The values below are written in this order and read back. The present settings are saved first, so that you can undo it.</source>
        <translation>下列各值会按此顺序写入并读回。当前的设置会先保存，以便撤销。</translation>
    </message>
    <message>
        <source>More warnings head the table: %1.</source>
        <translation>表格开头还有 %1 条警告。</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>Rampsoak follows the controllers&apos; manuals and is tested against a simulator. It has not been tried on a real controller: check your first writes on the panel.</source>
        <translation>Rampsoak 依据控制器的说明书开发，并以模拟器测试。它尚未在实际的控制器上试用过：最初几次写入请在面板上核对。</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty.</source>
        <translation>本软件是按 GNU 通用公共许可证第 3 版发布的自由软件，不提供任何担保。</translation>
    </message>
    <message>
        <source>Your history, backups and settings are in %1.</source>
        <translation>您的历史数据、备份与设置位于 %1。</translation>
    </message>
    <message>
        <source>About Rampsoak</source>
        <translation>关于 Rampsoak</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Alt+letter</source>
        <translation>Alt+字母</translation>
    </message>
    <message>
        <source>The button or field with that letter underlined</source>
        <translation>标有该字母的按钮或字段</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>尚无</translation>
    </message>
    <message>
        <source>Program, watch, back up and restore PAN-GLOBE AP/P900X and M2000 temperature controllers.</source>
        <translation>对 PAN-GLOBE AP/P900X 与 M2000 温度控制器进行编程、监视、备份与还原。</translation>
    </message>
    <message>
        <source>Try the &amp;demo plant</source>
        <translation>试用演示厂区(&amp;D)</translation>
    </message>
    <message>
        <source>Four simulated furnaces. Nothing to connect.</source>
        <translation>四台模拟炉，无需连接任何设备。</translation>
    </message>
    <message>
        <source>&amp;Add a bus…</source>
        <translation>添加总线(&amp;A)…</translation>
    </message>
    <message>
        <source>An RS485 adapter, a gateway or a device server.</source>
        <translation>RS485 转换器、网关或串口服务器。</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>A workspace, a recipe or a backup. Or drop it here.</source>
        <translation>工作区、配方或备份。也可拖放到此处。</translation>
    </message>
    <message>
        <source>Write a &amp;recipe</source>
        <translation>编写配方(&amp;R)</translation>
    </message>
    <message>
        <source>The editor needs no controller.</source>
        <translation>编辑器不需要控制器。</translation>
    </message>
    <message>
        <source>The settings come from %1.</source>
        <translation>设置来自 %1。</translation>
    </message>
    <message>
        <source>A program was half written when this was saved. It cannot be started until it is downloaded again.</source>
        <translation>保存此备份时，有一个程序只写入了一部分。重新下载之前，该程序无法启动。</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>All groups share these settings, which stay.</source>
        <translation>所有组别共用下列设置，这些设置维持不变。</translation>
    </message>
    <message>
        <source>%1 has the recipe in %2, verified and selected.</source>
        <translation>%1：配方已写入%2，并已验证与选定。</translation>
    </message>
    <message>
        <source>in tolerance, of the time taken</source>
        <translation>容差内时间占实际用时的比例</translation>
    </message>
    <message>
        <source>Address %1 on %2</source>
        <translation>%2，地址 %1</translation>
    </message>
    <message>
        <source>%1 %2, when it was running already</source>
        <translation>%1 %2，当时已在运行</translation>
    </message>
    <message>
        <source>The manual is in the docs folder beside the README; the Debian package has it in /usr/share/doc/rampsoak.</source>
        <translation>使用手册在 README 旁的 docs 文件夹中；Debian 软件包则放在 /usr/share/doc/rampsoak。</translation>
    </message>
    <message>
        <source>There is no display: DISPLAY is not set. rampsoak-cli needs none.</source>
        <translation>没有图形桌面：未设置 DISPLAY。rampsoak-cli 不需要图形桌面。</translation>
    </message>
    <message>
        <source>lead</source>
        <translation>引导段</translation>
    </message>
    <message>
        <source>A program is running, so the download will need --stop.</source>
        <translation>程序正在运行，因此下载时需要加上 --stop。</translation>
    </message>
    <message>
        <source>%1: the recipe would go into %2. Nothing was written.</source>
        <translation>%1：配方将写入%2。未写入任何内容。</translation>
    </message>
    <message>
        <source>The table gives no start, so its first step rises from 0. Give one with --start.</source>
        <translation>表格未给出起始温度，因此第一步从 0 升起。请用 --start 指定。</translation>
    </message>
    <message>
        <source>One of them is a lead, which takes SV from 0 to the start.</source>
        <translation>其中一段是引导段，将 SV 从 0 带到起始温度。</translation>
    </message>
    <message>
        <source>Soaks are judged to ±%1 %2.</source>
        <translation>恒温以 ±%1 %2 判定。</translation>
    </message>
    <message>
        <source>%1: set these on the panel of a new controller.</source>
        <translation>%1：请在新控制器的面板上设置下列项目。</translation>
    </message>
    <message>
        <source>For a controller that was replaced, --checklist lists what must be set on its panel.</source>
        <translation>若控制器已更换，--checklist 会列出必须在其面板上设置的项目。</translation>
    </message>
    <message>
        <source>Is CF right on the panel, and shall these values be overwritten (%1)?</source>
        <translation>面板上的 CF 是否正确，并且要覆写这些值（%1 个）吗？</translation>
    </message>
    <message>
        <source>Start heating?</source>
        <translation>要开始加热吗？</translation>
    </message>
    <message>
        <source>Turn it off with %1? %2</source>
        <translation>要以 %1 关闭加热吗？%2</translation>
    </message>
    <message>
        <source>To turn it off, run &quot;set %1&quot;, or stop again with --heat-off.</source>
        <translation>要关闭加热，请执行 &quot;set %1&quot;，或加上 --heat-off 再停止一次。</translation>
    </message>
    <message>
        <source>Write it?</source>
        <translation>要写入吗？</translation>
    </message>
    <message>
        <source>a program has started</source>
        <translation>已有程序启动</translation>
    </message>
    <message>
        <source>the program has ended</source>
        <translation>程序已结束</translation>
    </message>
    <message>
        <source>the program has moved from segment %1 to %2</source>
        <translation>程序已从第 %1 段进入第 %2 段</translation>
    </message>
    <message>
        <source>it is now in manual mode</source>
        <translation>现在是手动模式</translation>
    </message>
    <message>
        <source>it is now in automatic mode</source>
        <translation>现在是自动模式</translation>
    </message>
    <message>
        <source>Nothing was written, as the station has changed since you were asked: %1.</source>
        <translation>未写入任何内容，因为询问之后该站的状态已改变：%1。</translation>
    </message>
    <message>
        <source>While CT reads 0, its programs count in %1, as was confirmed.</source>
        <translation>CT 读数为 0 时，其程序以%1计时，此项已经确认。</translation>
    </message>
    <message>
        <source>Its countdown falls in tenths.</source>
        <translation>其倒计时以十分之一为单位递减。</translation>
    </message>
    <message>
        <source>Its SV moves during a ramp.</source>
        <translation>升降温时，其 SV 会变化。</translation>
    </message>
    <message>
        <source>Its SV moves more often than once a minute.</source>
        <translation>其 SV 每分钟变化不止一次。</translation>
    </message>
    <message>
        <source>Delete that file to start afresh.</source>
        <translation>请删除该文件以重新开始。</translation>
    </message>
    <message>
        <source>%1 is %2, and the controller may be locked against it. Set %1 to 0 first.</source>
        <translation>%1 为 %2，控制器可能因锁定而拒绝此写入。请先将 %1 设为 0。</translation>
    </message>
    <message>
        <source>The names are: %1.</source>
        <translation>可用的名称：%1。</translation>
    </message>
    <message>
        <source>The low limit of PV must be below the high one.</source>
        <translation>PV 的下限必须低于上限。</translation>
    </message>
    <message>
        <source>A ramp has stood still for %1 min outside the wait band, with PV at %2 and SV at %3.</source>
        <translation>升降温已在等待区外停滞 %1 分钟，PV 为 %2，SV 为 %3。</translation>
    </message>
    <message>
        <source>PV too high</source>
        <translation>PV 过高</translation>
    </message>
    <message>
        <source>PV too low</source>
        <translation>PV 过低</translation>
    </message>
    <message>
        <source>The controller is holding %1 after its program (END 1).</source>
        <translation>程序结束后，控制器正保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>ended early</source>
        <translation>提前结束</translation>
    </message>
    <message>
        <source>step %1 (segment %2)</source>
        <translation>步骤 %1（第 %2 段）</translation>
    </message>
    <message>
        <source>The program of run %1 ended early while nothing was recording: it should run for another %2 at least. Check the power and the load.</source>
        <translation>运行 %1 的程序在未记录期间提前结束：它至少还应运行 %2。请检查电源与炉内工件。</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Check CF on the panel first (level %1).</source>
        <translation>请先在面板上检查 CF（第 %1 层）。</translation>
    </message>
    <message>
        <source>Check the temperature unit (CF) on the panel first.</source>
        <translation>请先在面板上检查温度单位（CF）。</translation>
    </message>
    <message>
        <source>It cannot be read, and must be as it was on the saved controller: otherwise °F is taken for °C, or °C for °F.</source>
        <translation>它无法读取，且必须与备份时的控制器相同：否则 °F 会被当成 °C，或 °C 被当成 °F。</translation>
    </message>
    <message>
        <source>These settings are in %1, and the unit cannot be read. A controller that is set to %2 would take 1100 %1 for 1100 %2.</source>
        <translation>这些设置的单位是 %1，而控制器的单位无法读取。设为 %2 的控制器会把 1100 %1 当成 1100 %2。</translation>
    </message>
    <message>
        <source>Its register read 0, which may not mean seconds. Set it as on the saved controller, and confirm the time unit again.</source>
        <translation>其寄存器读数为 0，未必表示秒。请设成与备份时的控制器相同，并重新确认时间单位。</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>温度单位</translation>
    </message>
    <message>
        <source>Set it before the restore. No temperature is converted.</source>
        <translation>请在还原之前设置。温度不会被换算。</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>应设为</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 to %1.</source>
        <translation>应为 0 到 %1 的整数。</translation>
    </message>
    <message>
        <source>Lone readings that jump by over %2 %3 a second are passed over, up to %1 in a soak.</source>
        <translation>每秒跳变超过 %2 %3 的孤立读数不计，每段恒温最多 %1 个。</translation>
    </message>
    <message>
        <source>Every reading counts.</source>
        <translation>每个读数都计入。</translation>
    </message>
    <message>
        <source>Gaps of up to %2 s are allowed, up to %1 in a soak.</source>
        <translation>允许不超过 %2 秒的缺漏，每段恒温最多 %1 次。</translation>
    </message>
    <message>
        <source>No gap is allowed in a soak.</source>
        <translation>恒温期间不允许缺漏。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, with a lead segment from 0 to its start, and the %2 has %3.</source>
        <translation>连同从 0 到起始温度的引导段，配方需要 %1 段，而 %2 只有 %3 段。</translation>
    </message>
    <message>
        <source>There is no slot for a lead segment from 0 to the start.</source>
        <translation>没有空位可放从 0 到起始温度的引导段。</translation>
    </message>
    <message>
        <source>No lead segment can take SV from 0 to the start.</source>
        <translation>无法用引导段将 SV 从 0 带到起始温度。</translation>
    </message>
    <message>
        <source>A first segment runs from 0, and this step cannot be lengthened into one. Free a segment, or change the start or the first step.</source>
        <translation>第一段总是从 0 开始，而此步骤无法延长成这样的一段。请腾出一段，或修改起始温度或第一步。</translation>
    </message>
    <message>
        <source>So this step runs from 0 at its own rate, and is written as %1. A unit that begins its first segment at PV would take it more slowly.</source>
        <translation>因此这一步以本身的斜率从 0 开始，写入的时间为 %1。若控制器的第一段从 PV 开始，斜率会较缓。</translation>
    </message>
    <message>
        <source>It has a time of 0, which a controller may take for the end of the group. To be safe, give it a short time.</source>
        <translation>其时间为 0，控制器可能将它当成组别的结束。为求稳妥，请给它一小段时间。</translation>
    </message>
    <message>
        <source>That changes its rate by %1 %.</source>
        <translation>这使其斜率改变 %1 %。</translation>
    </message>
    <message>
        <source>With the furnace at %1, the program has nothing left to run.</source>
        <translation>炉温为 %1 时，程序已没有可运行的部分。</translation>
    </message>
    <message>
        <source>With the furnace at %1, it begins with a soak of %2 at %3.</source>
        <translation>炉温为 %1 时，先在 %3 恒温 %2。</translation>
    </message>
    <message>
        <source>With the furnace at %1, SV goes from %2 to %3 at %4/h.</source>
        <translation>炉温为 %1 时，SV 以 %4/h 从 %2 变到 %3。</translation>
    </message>
    <message>
        <source>The run lasts %1.</source>
        <translation>整个运行历时 %1。</translation>
    </message>
    <message>
        <source>It runs %1 times, then holds %3 until it is stopped (RE %2, END 1).</source>
        <translation>运行 %1 次，然后保持在 %3，直到被停止（RE %2，END 1）。</translation>
    </message>
    <message>
        <source>It runs once, then holds %3 until it is stopped (END 1).</source>
        <translation>运行一次，然后保持在 %3，直到被停止（END 1）。</translation>
    </message>
    <message>
        <source>It runs %1 times, then turns the heat off (RE %2).</source>
        <translation>运行 %1 次，然后关闭加热（RE %2）。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far below the recipe&apos;s start at %2. SV goes there at once, so the furnace heats as fast as it can. Preheat it, or add a ramp.</source>
        <translation>炉温为 %1，远低于配方的起始温度 %2。SV 会立即到达该温度，炉子将全速升温。请先预热，或加入一段升温。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far below the recipe&apos;s start at %2. SV climbs there at the first step&apos;s rate, which adds %3.</source>
        <translation>炉温为 %1，远低于配方的起始温度 %2。SV 会以第一步的斜率升到该温度，因而多花 %3。</translation>
    </message>
    <message>
        <source>SV starts from 0 (STA 1), and takes %1 to reach the recipe&apos;s start at %2. The furnace cools meanwhile: set STA to 2.</source>
        <translation>SV 从 0 开始（STA 1），需要 %1 才到达配方的起始温度 %2。其间炉子会冷却：请将 STA 设为 2。</translation>
    </message>
    <message>
        <source>Each repeat begins at %1, where the last step ends, and SV goes from there to %2 in %3.</source>
        <translation>每次循环都从最后一步的终点 %1 开始，SV 在 %3 内从该处变到 %2。</translation>
    </message>
    <message>
        <source>A gap of %1 in the soak of %2 was allowed.</source>
        <translation>%2的恒温中有 %1 的缺漏，属宽限范围。</translation>
    </message>
    <message>
        <source>A lone reading of %1 %2 in the soak of %3 was passed over.</source>
        <translation>%3的恒温中有一个 %1 %2 的孤立读数，未计入。</translation>
    </message>
    <message>
        <source>allowed gap</source>
        <translation>宽限内的缺漏</translation>
    </message>
    <message>
        <source>The soak of %1 was within tolerance for %2 of the planned %3.</source>
        <translation>%1的恒温计划为 %3，在容差内的时间只有 %2。</translation>
    </message>
    <message>
        <source>The record has a gap in the soak of %1.</source>
        <translation>%1的恒温记录有缺漏。</translation>
    </message>
    <message>
        <source>The soak of %1 was left out.</source>
        <translation>%1的恒温被略过。</translation>
    </message>
    <message>
        <source>The soak of %1 is missing from the record.</source>
        <translation>记录中缺少%1的恒温。</translation>
    </message>
    <message>
        <source>CT read 0 and the time unit had not been confirmed, so the planned length of the soaks is not known.</source>
        <translation>CT 读数为 0，且时间单位未经确认，因此无法得知恒温的计划时长。</translation>
    </message>
    <message>
        <source>The program completed, and every soak was within tolerance for its time, apart from what the allowances cover (%1 listed). Ramps are not judged.</source>
        <translation>程序已完成；除宽限涵盖的部分（列出 %1 项）外，每段恒温在其时间内都在容差内。升降温不作判定。</translation>
    </message>
    <message>
        <source>The furnace will heat to %1 at once: its program has ended, and the controller is holding SV (END 1).</source>
        <translation>炉子将立即加热到 %1：其程序已结束，而控制器正保持 SV（END 1）。</translation>
    </message>
    <message>
        <source>The furnace will heat to %1 at once if its last program ran to its end, as END 1 holds SV.</source>
        <translation>若上一个程序已运行到结束，炉子将立即加热到 %1，因为 END 1 会保持 SV。</translation>
    </message>
    <message>
        <source>%1 is 0, so a power cut brings back the old SV, which may be %2 or an earlier one. Set %1 to 1 along with SV to keep it.</source>
        <translation>%1 为 0，因此断电后会回到旧的 SV，可能是 %2 或更早的值。要保留新值，请连同 SV 一起将 %1 设为 1。</translation>
    </message>
    <message>
        <source>An SV that was written while %1 was 0 may still be lost in a power cut. The next one is kept.</source>
        <translation>在 %1 为 0 时写入的 SV 仍可能因断电而遗失。下一次写入的值会保留。</translation>
    </message>
    <message>
        <source>SV is %1, outside the new limits of %2. The controller may go on heating to it, or move it.</source>
        <translation>SV 为 %1，超出新的范围 %2。控制器可能继续加热到该值，也可能改动它。</translation>
    </message>
    <message>
        <source>Stored segments are outside the new limits of %1, and may not run as they are written: %2.</source>
        <translation>已存的程序段超出新的范围 %1，可能不会照所写的运行：%2。</translation>
    </message>
    <message>
        <source>One of them is a lead segment from 0 to the recipe&apos;s start, without which the first step would not run as it is drawn.</source>
        <translation>其中一段是从 0 到配方起始温度的引导段；没有它，第一步就不会照曲线运行。</translation>
    </message>
    <message>
        <source>Segment %1 is a lead, which takes SV from 0 to the recipe&apos;s start at %2 %3.</source>
        <translation>第 %1 段是引导段，将 SV 从 0 带到配方的起始温度 %2 %3。</translation>
    </message>
    <message>
        <source>CT reads 0, and the times are written in %1, as was confirmed for this station. If C-T or the controller has been changed since, confirm the unit again.</source>
        <translation>CT 读数为 0，时间依此站先前的确认以%1写入。若此后改过 C-T 或更换过控制器，请重新确认单位。</translation>
    </message>
    <message>
        <source>CT reads 0, and nobody has confirmed whether its programs count in seconds or minutes.</source>
        <translation>CT 读数为 0，且尚未有人确认其程序以秒还是以分钟计时。</translation>
    </message>
    <message>
        <source>Nothing has been learned about this unit yet.</source>
        <translation>对这台控制器尚无任何了解。</translation>
    </message>
    <message>
        <source>The controller counts its program in minutes, so there is no unit to confirm.</source>
        <translation>此控制器的程序以分钟计时，没有需要确认的单位。</translation>
    </message>
    <message>
        <source>Expected one for each segment.</source>
        <translation>每一段都应有一项。</translation>
    </message>
    <message>
        <source>%1 was saved as %2, which is more than the bus can write. It stays %3 until you set it on the panel.</source>
        <translation>%1 备份时为 %2，超出总线所能写入的范围。在您于面板上设置之前，它维持为 %3。</translation>
    </message>
    <message>
        <source>Set the upper limit on the panel first.</source>
        <translation>请先在面板上设置上限。</translation>
    </message>
    <message>
        <source>If %1 bars the writes, it is set to 0 for them, and to %2 at the end.</source>
        <translation>若 %1 阻止写入，会先将它设为 0，最后再设为 %2。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: it stands still, but the wait band may be holding it.</source>
        <translation>无法得知程序是否已暂停：它停滞不动，但也可能是等待区使它等待。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: nothing that can be read is sure to move in this segment.</source>
        <translation>无法得知程序是否已暂停：在这一段中，没有任何可读取的值必定会变化。</translation>
    </message>
    <message>
        <source>If it is paused, resume it. If it is holding after its end, stop it first.</source>
        <translation>若已暂停，请继续运行。若它在结束后保持温度，请先停止。</translation>
    </message>
    <message>
        <source>CT reads 0, so the times are taken as seconds, which nobody has confirmed. If the controller counts minutes, the run is 60 times as long.</source>
        <translation>CT 读数为 0，因此时间被当成秒，但尚未有人确认。若控制器以分钟计时，运行时间会是 60 倍。</translation>
    </message>
    <message>
        <source>The program is in segment %1, a soak of %2 at %3.</source>
        <translation>程序在第 %1 段：在 %3 恒温 %2。</translation>
    </message>
    <message>
        <source>The program is in segment %1, a ramp of %2 to %3.</source>
        <translation>程序在第 %1 段：用 %2 升降温到 %3。</translation>
    </message>
    <message>
        <source>holding %1 after its program</source>
        <translation>程序结束后保持在 %1</translation>
    </message>
    <message>
        <source>may be holding %1; the output is 0 just now</source>
        <translation>可能正保持在 %1；目前输出为 0</translation>
    </message>
    <message>
        <source>waiting for PV or paused (unknown)</source>
        <translation>等待 PV 或已暂停（未知）</translation>
    </message>
    <message>
        <source>The heat is still on: the controller is in manual mode, with its output at %1.</source>
        <translation>仍在加热：控制器处于手动模式，输出为 %1。</translation>
    </message>
    <message>
        <source>The output goes to 0, and the controller stays in manual mode.</source>
        <translation>输出将变为 0，控制器仍处于手动模式。</translation>
    </message>
    <message>
        <source>The heat is still on: the controller has a fixed setpoint (STA 0), and keeps the furnace at %1.</source>
        <translation>仍在加热：控制器为定值控制（STA 0），将炉温维持在 %1。</translation>
    </message>
    <message>
        <source>The output is then off until a program is started, or STA is 0 again.</source>
        <translation>此后输出关闭，直到启动程序或 STA 再次为 0。</translation>
    </message>
    <message>
        <source>The heat is still on: the controller goes on holding %1 (END 1).</source>
        <translation>仍在加热：控制器继续保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>The heat may come on again: the controller may still be holding %1 (END 1).</source>
        <translation>可能再次加热：控制器可能仍保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>The furnace then cools.</source>
        <translation>炉子随后会冷却。</translation>
    </message>
    <message>
        <source>Whether the heat is off could not be read: look at the panel.</source>
        <translation>无法读取加热是否已关闭：请查看面板。</translation>
    </message>
    <message>
        <source>The controller is in manual mode, with its output at 0.</source>
        <translation>控制器处于手动模式，输出为 0。</translation>
    </message>
    <message>
        <source>The output still reads %1: look at the panel.</source>
        <translation>输出读数仍为 %1：请查看面板。</translation>
    </message>
    <message>
        <source>A program is running.</source>
        <translation>有程序正在运行。</translation>
    </message>
    <message>
        <source>Nothing keeps the heat on.</source>
        <translation>没有任何原因使加热持续。</translation>
    </message>
    <message>
        <source>%1 is now %2, but the output still reads %3.</source>
        <translation>%1 现在是 %2，但输出读数仍为 %3。</translation>
    </message>
    <message>
        <source>Look at the panel.</source>
        <translation>请查看面板。</translation>
    </message>
    <message>
        <source>%1 is now %2, and the output reads %3.</source>
        <translation>%1 现在是 %2，输出读数为 %3。</translation>
    </message>
    <message>
        <source>PV is &amp;above</source>
        <translation>PV 高于(&amp;A)</translation>
    </message>
    <message>
        <source>PV is &amp;below</source>
        <translation>PV 低于(&amp;B)</translation>
    </message>
    <message>
        <source>Hysteresis of the rules on PV</source>
        <translation>PV 各项规则的回差</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Panel checklist</source>
        <translation>面板核对表</translation>
    </message>
    <message>
        <source>No restore can write these settings. Set them on the panel of a controller that has been replaced, the temperature unit before the restore. Leave its factory calibration alone.</source>
        <translation>还原无法写入这些设置。请在更换后的控制器面板上设置，其中温度单位须在还原之前设置。请勿改动其出厂校准值。</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>I have checked CF on the panel</source>
        <translation>我已在面板上检查 CF</translation>
    </message>
    <message>
        <source>Panel checklist…</source>
        <translation>面板核对表…</translation>
    </message>
    <message>
        <source>It runs %1, up to %2 %3.</source>
        <translation>将运行%1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>It runs %4 in %1, up to %2 %3.</source>
        <translation>将运行%1的 %4，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Turn off the heat of %1?</source>
        <translation>要关闭 %1 的加热吗？</translation>
    </message>
    <message>
        <source>This sets %1 to %2.</source>
        <translation>这会将 %1 设为 %2。</translation>
    </message>
    <message>
        <source>Turn the heat off</source>
        <translation>关闭加热</translation>
    </message>
    <message>
        <source>The firing ends and cannot be resumed. If manual mode or a fixed setpoint keeps the heat on, you are told, and can turn it off.</source>
        <translation>烧制将结束，且无法继续。若手动模式或定值控制使加热持续，会另行告知，您可以将它关闭。</translation>
    </message>
    <message>
        <source>%1 is %2 now.</source>
        <translation>%1 目前为 %2。</translation>
    </message>
    <message>
        <source>Nothing was written, as a station has changed since you were asked.</source>
        <translation>未写入任何内容，因为询问之后有站的状态已改变。</translation>
    </message>
    <message>
        <source>Allowances</source>
        <translation>宽限</translation>
    </message>
    <message>
        <source>A soak may pass with these faults in its record. The report lists each one, and the samples stay as they were recorded. A change applies from the next download.</source>
        <translation>记录中有下列缺陷时，恒温仍可判为合格。报告会逐项列出，样本则保持原样。变更从下一次下载起生效。</translation>
    </message>
    <message>
        <source>Lone wild readings in each soak</source>
        <translation>每段恒温的孤立异常读数</translation>
    </message>
    <message>
        <source>    that jump away and back faster than</source>
        <translation>    其跳离与跳回快于</translation>
    </message>
    <message>
        <source>Gaps in each soak</source>
        <translation>每段恒温的缺漏</translation>
    </message>
    <message>
        <source>    each no longer than</source>
        <translation>    每次不长于</translation>
    </message>
    <message>
        <source>SV as it will run</source>
        <translation>SV 的实际运行曲线</translation>
    </message>
    <message>
        <source>PV now</source>
        <translation>目前的 PV</translation>
    </message>
    <message>
        <source>It lasts %1, and goes up to %2 %3.</source>
        <translation>历时 %1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>seconds, not confirmed</source>
        <translation>秒，未经确认</translation>
    </message>
    <message>
        <source>Allowances used</source>
        <translation>已使用的宽限</translation>
    </message>
    <message>
        <source>began again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>The program went back from segment %1 to %2, and Rampsoak did not do that. With STA 3, a power cut begins it again. Check the load.</source>
        <translation>程序从第 %1 段退回第 %2 段，且不是 Rampsoak 所为。STA 为 3 时，断电会使程序重新开始。请检查炉内工件。</translation>
    </message>
    <message>
        <source>Segment %1 is the lead, which takes SV back to the recipe&apos;s start.</source>
        <translation>第 %1 段是引导段，会将 SV 带回配方的起始温度。</translation>
    </message>
    <message>
        <source>Segment %1 is step %2 of the recipe.</source>
        <translation>第 %1 段是配方的步骤 %2。</translation>
    </message>
    <message>
        <source>The rest of the running segment is skipped, and SV goes to %1 %2 in %3.</source>
        <translation>跳过目前这一段的剩余部分，SV 在 %3 内变到 %1 %2。</translation>
    </message>
    <message>
        <source>heat may come on</source>
        <translation>可能再次加热</translation>
    </message>
    <message>
        <source>heat is still on</source>
        <translation>仍在加热</translation>
    </message>
    <message>
        <source>SV is %1.</source>
        <translation>SV 为 %1。</translation>
    </message>
    <message>
        <source>With no wait band (WB 0), the soak&apos;s time runs meanwhile, so the load gets less of it.</source>
        <translation>没有等待区（WB 0），恒温时间在此期间照常计时，工件实际得到的恒温会较短。</translation>
    </message>
    <message>
        <source>The furnace is at %1, and the program begins cold.</source>
        <translation>炉温为 %1，而程序是从冷炉开始的。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far above the recipe&apos;s start at %2.</source>
        <translation>炉温为 %1，远高于配方的起始温度 %2。</translation>
    </message>
    <message>
        <source>It will be hotter than the curve until it has cooled, or SV has caught up.</source>
        <translation>在炉子冷却或 SV 追上之前，炉温会高于曲线。</translation>
    </message>
    <message>
        <source>The program starts from PV, so by the manual it skips the recipe&apos;s first %1. Watch SV at the start: a controller that differs may run those too.</source>
        <translation>程序从 PV 启动，因此依说明书会跳过配方最初的 %1。启动时请留意 SV：行为不同的控制器可能仍会运行这一部分。</translation>
    </message>
    <message>
        <source>SV jumps to the target of this ramp.</source>
        <translation>SV 会立即跳到这段升降温的终点温度。</translation>
    </message>
    <message>
        <source>SV reaches the target of this ramp in that time, which makes its rate %1 degrees an hour.</source>
        <translation>SV 会在该时间内到达这段升降温的终点温度，斜率因而成为每小时 %1 度。</translation>
    </message>
    <message>
        <source>The toggle is sent. Watching what station %1 does, for up to a minute</source>
        <translation>暂停切换指令已送出。正在观察 %1 号站的反应，最多一分钟</translation>
    </message>
    <message>
        <source>Segment %1 goes to %2 %3, outside LSP and USP, and may not run as it is written.</source>
        <translation>第 %1 段的终点温度为 %2 %3，超出 LSP 与 USP，可能不会照所写的运行。</translation>
    </message>
    <message>
        <source>It also has a fixed setpoint (STA 0), so automatic mode would heat to %1.</source>
        <translation>它同时处于定值控制（STA 0），因此转为自动模式后会加热到 %1。</translation>
    </message>
    <message>
        <source>Another kind of controller now answers at this address.</source>
        <translation>此地址现在由另一种控制器应答。</translation>
    </message>
    <message>
        <source>Add --yes to accept that.</source>
        <translation>如要接受，请加上 --yes。</translation>
    </message>
    <message>
        <source>&quot;trial --undo&quot; puts its old settings back, and &quot;trial --forget&quot; leaves it as it is.</source>
        <translation>“trial --undo”会放回原有设置，“trial --forget”则维持现状。</translation>
    </message>
    <message>
        <source>This computer has no serial port.</source>
        <translation>这台电脑没有串口。</translation>
    </message>
    <message>
        <source>%1 is not the port of a USB adapter.</source>
        <translation>%1 不是 USB 适配器的端口。</translation>
    </message>
    <message>
        <source>&quot;ports&quot; lists them.</source>
        <translation>“ports”会列出这些端口。</translation>
    </message>
    <message>
        <source>Does %1 lead to the furnaces of the bus %2?</source>
        <translation>%1 是否接到总线 %2 的那些炉子？</translation>
    </message>
    <message>
        <source>The bus %1 now uses %2, and keeps its history.</source>
        <translation>总线 %1 现在使用 %2，并保留其历史数据。</translation>
    </message>
    <message>
        <source>Download it so?</source>
        <translation>要这样下载吗？</translation>
    </message>
    <message>
        <source>Run a trial of %1?</source>
        <translation>要对 %1 进行试运行吗？</translation>
    </message>
    <message>
        <source>Saved the inspection, with its frames, in %1.</source>
        <translation>已将检查结果连同帧保存到 %1。</translation>
    </message>
    <message>
        <source>Give --undo or --forget, not both.</source>
        <translation>--undo 与 --forget 只能择一。</translation>
    </message>
    <message>
        <source>no serial number</source>
        <translation>无序列号</translation>
    </message>
    <message>
        <source>interface %1</source>
        <translation>接口 %1</translation>
    </message>
    <message>
        <source>plugged in at %1</source>
        <translation>插在 %1</translation>
    </message>
    <message>
        <source>Plug it in where it was. If it has moved, choose its port in the bus settings, or with &quot;ports use&quot;.</source>
        <translation>请插回原来的位置。若已移动，请在总线设置中或用“ports use”选择其端口。</translation>
    </message>
    <message>
        <source>The adapter that this bus uses is not where it was (%1). %2 looks the same, and may lead to other furnaces.</source>
        <translation>此总线使用的适配器不在原来的位置（%1）。%2 看起来相同，但可能接到别的炉子。</translation>
    </message>
    <message>
        <source>Check its power, wiring and address, and the gateway&apos;s baud rate and format.</source>
        <translation>请检查其电源、接线与地址，以及网关的波特率与格式。</translation>
    </message>
    <message>
        <source>The gateway waits %1 s for a station that does not answer, and serves no other meanwhile. Such stations are therefore asked rarely. A shorter timeout and no retries in the gateway&apos;s settings would help.</source>
        <translation>网关会为没有应答的站等待 %1 秒，其间不处理其他站，因此这类站很少被询问。缩短网关的超时并关闭重试会有帮助。</translation>
    </message>
    <message>
        <source>It answers reads across unlisted addresses.</source>
        <translation>它接受跨越未列出地址的读取。</translation>
    </message>
    <message>
        <source>It refuses reads across unlisted addresses, so reads are split there.</source>
        <translation>它拒绝跨越未列出地址的读取，因此读取会在该处分开。</translation>
    </message>
    <message>
        <source>It takes single writes (function 06).</source>
        <translation>它接受单笔写入（功能码 06）。</translation>
    </message>
    <message>
        <source>It did not take function 06, so single values are written with function 16.</source>
        <translation>它不接受功能码 06，因此单一数值改用功能码 16 写入。</translation>
    </message>
    <message>
        <source>It takes block writes (function 16).</source>
        <translation>它接受块写入（功能码 16）。</translation>
    </message>
    <message>
        <source>It did not take a block write (function 16), so values are written one by one.</source>
        <translation>它不接受块写入（功能码 16），因此数值会逐一写入。</translation>
    </message>
    <message>
        <source>A write takes a moment to show.</source>
        <translation>写入的值稍后才会显示。</translation>
    </message>
    <message>
        <source>A write shows at once.</source>
        <translation>写入的值会立即显示。</translation>
    </message>
    <message>
        <source>Its panel lock also bars writes from the bus.</source>
        <translation>其面板锁定也会阻止来自总线的写入。</translation>
    </message>
    <message>
        <source>Its panel lock does not bar writes from the bus.</source>
        <translation>其面板锁定不会阻止来自总线的写入。</translation>
    </message>
    <message>
        <source>It keeps segment times in tenths.</source>
        <translation>它的段时间保留一位小数。</translation>
    </message>
    <message>
        <source>It keeps segment times in whole units, so a recipe&apos;s times are rounded.</source>
        <translation>它的段时间只保留整数，因此配方的时间会被取整。</translation>
    </message>
    <message>
        <source>Its countdown falls in whole units.</source>
        <translation>其倒计时以整数递减。</translation>
    </message>
    <message>
        <source>The SV that can be read stands still during a ramp.</source>
        <translation>升降温期间，可读到的 SV 维持不变。</translation>
    </message>
    <message>
        <source>Its SV moves in tenths of a degree.</source>
        <translation>其 SV 以 0.1 度为单位变动。</translation>
    </message>
    <message>
        <source>Its SV moves in whole degrees.</source>
        <translation>其 SV 以整度变动。</translation>
    </message>
    <message>
        <source>Its SV moves only once a minute.</source>
        <translation>其 SV 每分钟只变动一次。</translation>
    </message>
    <message>
        <source>A segment with a time of 0 ends its program.</source>
        <translation>时间为 0 的段会结束其程序。</translation>
    </message>
    <message>
        <source>A segment with a time of 0 is a jump.</source>
        <translation>时间为 0 的段是阶跃。</translation>
    </message>
    <message>
        <source>Its wait band holds ramps as well as soaks.</source>
        <translation>其等待区对升降温与恒温都有作用。</translation>
    </message>
    <message>
        <source>Its wait band does not hold ramps.</source>
        <translation>其等待区对升降温没有作用。</translation>
    </message>
    <message>
        <source>While it holds the last SV after a program (END 1), it reads as running.</source>
        <translation>程序结束后保持最后的 SV 时（END 1），它读起来是运行中。</translation>
    </message>
    <message>
        <source>While it holds the last SV after a program (END 1), it reads as stopped.</source>
        <translation>程序结束后保持最后的 SV 时（END 1），它读起来是已停止。</translation>
    </message>
    <message>
        <source>On a start from PV, its first segment runs from PV for its whole time.</source>
        <translation>从 PV 启动时，第一段会从 PV 起运行完整的时间。</translation>
    </message>
    <message>
        <source>On a start from PV, it passes over what lies below PV.</source>
        <translation>从 PV 启动时，它会略过低于 PV 的部分。</translation>
    </message>
    <message>
        <source>It answers reads of at most %1 registers, so longer ones are split.</source>
        <translation>它一次最多应答 %1 个寄存器，因此更长的读取会被分开。</translation>
    </message>
    <message>
        <source>It refuses to be asked for %1.</source>
        <translation>它拒绝读取 %1。</translation>
    </message>
    <message>
        <source>It holds the settings of a trial, with an output limit of 0, so nothing else is written to it.</source>
        <translation>它目前是试运行的设置，输出高限为 0，因此不会对它写入其他内容。</translation>
    </message>
    <message>
        <source>Nothing has been recorded in it</source>
        <translation>其中尚未记录任何内容</translation>
    </message>
    <message>
        <source>A recording began while it was being read; try again</source>
        <translation>读取期间有记录开始，请再试一次</translation>
    </message>
    <message>
        <source>It is open for reading only, so nothing was changed</source>
        <translation>它以只读方式开启，因此未作任何更改</translation>
    </message>
    <message>
        <source>The data folder %1 is on a network share, where the history can be damaged or lose samples. Choose a folder on a local disk with --data-dir, and copy the history to the share instead.</source>
        <translation>文件夹 %1 位于网络共享位置，历史数据在那里可能损坏或遗失样本。请用 --data-dir 选择本地磁盘上的文件夹，再把历史数据复制到共享位置。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and its output limit may still be 0.</source>
        <translation>它的试运行中断了，输出高限可能仍为 0。</translation>
    </message>
    <message>
        <source>trial broke off</source>
        <translation>试运行中断</translation>
    </message>
    <message>
        <source>All its settings are as they were. The snapshot from before the trial is %1.</source>
        <translation>其所有设置都与原来相同。试运行前的快照是 %1。</translation>
    </message>
    <message>
        <source>step %1 from %2 to %3</source>
        <translation>步骤 %1 由 %2 改为 %3</translation>
    </message>
    <message>
        <source>This unit keeps times in whole %1, so they are rounded: %2. The total of %3 becomes %4.</source>
        <translation>此控制器的时间只保留整数%1，因此会取整：%2。总计由 %3 变为 %4。</translation>
    </message>
    <message>
        <source>The unit turned out to keep whole times only, so its old segments were put back.</source>
        <translation>发现此控制器的时间只保留整数，因此已放回原有的程序段。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is taken to mean no value, as from a broken sensor.</source>
        <translation>%1 读到 %2，视为没有数值，例如传感器断线。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is taken for %3 wrapped round in 16 bits.</source>
        <translation>%1 读到 %2，视为 %3 在 16 位中溢出后的值。</translation>
    </message>
    <message>
        <source>%1 reads 32767, the most that a register holds. The panel may show more.</source>
        <translation>%1 读到 32767，这是寄存器的上限。面板上的值可能更大。</translation>
    </message>
    <message>
        <source>%1 reads %2 at address %3: %4</source>
        <translation>地址 %3 的 %1 读到 %2：%4</translation>
    </message>
    <message>
        <source>It reads as the model %1.</source>
        <translation>它读起来是 %1 机型。</translation>
    </message>
    <message>
        <source>It fits no known model. It was read under the map of the %1.</source>
        <translation>它不符合任何已知机型，已按 %1 的地址表读取。</translation>
    </message>
    <message>
        <source>It answers after %1 ms as a rule, and took from %2 to %3 ms over %4 reads.</source>
        <translation>它通常在 %1 毫秒后应答，%4 次读取用时 %2 至 %3 毫秒。</translation>
    </message>
    <message>
        <source>Reads that got no answer: %1.</source>
        <translation>没有应答的读取次数：%1。</translation>
    </message>
    <message>
        <source>It answers reads as long as the manual allows.</source>
        <translation>它能应答说明书允许的最长读取。</translation>
    </message>
    <message>
        <source>A block read of its segments has zeros between the values.</source>
        <translation>块读取其程序段时，数值之间夹有 0。</translation>
    </message>
    <message>
        <source>A block read of its segments has the values packed.</source>
        <translation>块读取其程序段时，数值是紧密排列的。</translation>
    </message>
    <message>
        <source>Its segments can be read only one register at a time.</source>
        <translation>其程序段每次只能读取一个寄存器。</translation>
    </message>
    <message>
        <source>All of its values fit the map.</source>
        <translation>其所有数值都符合地址表。</translation>
    </message>
    <message>
        <source>Addresses that the manual does not list, and that read other than 0 (%1): %2.</source>
        <translation>说明书未列出且读数不为 0 的地址（%1 个）：%2。</translation>
    </message>
    <message>
        <source>%1 holds no station that could be read.</source>
        <translation>%1 中没有任何成功读取的站。</translation>
    </message>
    <message>
        <source>This unit keeps whole times only, so the saved ones are rounded: %1.</source>
        <translation>此控制器的时间只保留整数，因此保存的时间会取整：%1。</translation>
    </message>
    <message>
        <source>Restore again: the plan then shows the times rounded.</source>
        <translation>请再还原一次：届时计划会显示取整后的时间。</translation>
    </message>
    <message>
        <source>A gateway that repeats requests can send the toggle twice, which undoes it. Set the gateway&apos;s retries to 0; in mbusd that is -N 0.</source>
        <translation>会重送请求的网关可能把暂停切换指令送出两次，使其互相抵消。请将网关的重试次数设为 0；在 mbusd 中是 -N 0。</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在扫描</translation>
    </message>
    <message>
        <source>Scanning. The gateway waits %1 s at each empty address, so this takes up to %2 min</source>
        <translation>正在扫描。网关在每个空地址等待 %1 秒，因此最多需要 %2 分钟</translation>
    </message>
    <message>
        <source>A trial needs a furnace that is not in use.</source>
        <translation>试运行需要一台未在使用的炉子。</translation>
    </message>
    <message>
        <source>The controller is in manual mode, or is tuning itself.</source>
        <translation>控制器处于手动模式，或正在自整定。</translation>
    </message>
    <message>
        <source>The controller keeps a fixed setpoint (STA 0).</source>
        <translation>控制器正在进行定值控制（STA 0）。</translation>
    </message>
    <message>
        <source>STA = 2 turns its output off.</source>
        <translation>STA = 2 会关闭其输出。</translation>
    </message>
    <message>
        <source>Its output is on, or it is holding the last SV of a program.</source>
        <translation>它有输出，或正保持程序最后的 SV。</translation>
    </message>
    <message>
        <source>The %1 has no output limit to keep the heat off with.</source>
        <translation>%1 没有可用来关闭加热的输出高限。</translation>
    </message>
    <message>
        <source>An earlier trial of it broke off.</source>
        <translation>它先前的试运行中断了。</translation>
    </message>
    <message>
        <source>Trying how it takes writes</source>
        <translation>正在测试它如何接受写入</translation>
    </message>
    <message>
        <source>Putting its settings back</source>
        <translation>正在放回其设置</translation>
    </message>
    <message>
        <source>The trial takes about six minutes. It saves a snapshot, sets the output limit to 0, and runs short programs at low setpoints. It breaks off if the output comes on.</source>
        <translation>试运行约需六分钟。它会保存快照，将输出高限设为 0，并以低设定值运行几个短程序。一旦出现输出就会中止。</translation>
    </message>
    <message>
        <source>Alarm relays may switch meanwhile, and whatever is wired to them. Leave the panel alone.</source>
        <translation>其间报警继电器及接在其上的设备可能动作。请勿操作面板。</translation>
    </message>
    <message>
        <source>All settings and segments are put back at the end. If Rampsoak is ended before that, it puts them back when it next reaches the station; until then the output limit stays 0.</source>
        <translation>结束时会放回所有设置与程序段。若 Rampsoak 在此之前被结束，它会在下次连上该站时放回；在那之前输出高限维持为 0。</translation>
    </message>
    <message>
        <source>Last of all it sets %1 for a moment. A unit that then takes no write at all must be unlocked on its panel.</source>
        <translation>最后会短暂设置 %1。若控制器因此不再接受任何写入，必须在面板上解锁。</translation>
    </message>
    <message>
        <source>The trial&apos;s settings are not all put back, so the output limit may still be 0. Rampsoak tries again when it next reaches the station.</source>
        <translation>试运行的设置尚未全部放回，输出高限可能仍为 0。Rampsoak 下次连上该站时会再试。</translation>
    </message>
    <message>
        <source>All its settings are as they were.</source>
        <translation>其所有设置都与原来相同。</translation>
    </message>
    <message>
        <source>Not tried, as they need a power cut or the panel: whether an SV from the bus outlasts a power cut, and what a limit above 3276.7 reads as. Rampsoak allows for either.</source>
        <translation>以下需要断电或操作面板，因此未测试：总线写入的 SV 断电后是否保留，以及高于 3276.7 的上下限会读成什么。Rampsoak 对两种情况都能处理。</translation>
    </message>
    <message>
        <source>A trial of it is under way.</source>
        <translation>它正在试运行。</translation>
    </message>
    <message>
        <source>somebody has changed %1</source>
        <translation>有人更改了 %1</translation>
    </message>
    <message>
        <source>No trial of it has broken off.</source>
        <translation>它没有中断的试运行。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and its settings have now been put back.</source>
        <translation>它的试运行曾经中断，其设置现已放回。</translation>
    </message>
    <message>
        <source>Its output came on, at %1 %, in spite of a limit of 0. So the trial was broken off.</source>
        <translation>虽然高限为 0，仍出现 %1 % 的输出，因此已中止试运行。</translation>
    </message>
    <message>
        <source>The trial&apos;s program was stopped.</source>
        <translation>试运行的程序被停止了。</translation>
    </message>
    <message>
        <source>Timing a segment</source>
        <translation>正在为一个程序段计时</translation>
    </message>
    <message>
        <source>Watching a program to its end</source>
        <translation>正在观察程序直到结束</translation>
    </message>
    <message>
        <source>The trial&apos;s program did not run as it was written.</source>
        <translation>试运行的程序未按写入的内容运行。</translation>
    </message>
    <message>
        <source>If nobody used the panel, send an inspection of this unit with a bug report.</source>
        <translation>若没有人操作面板，请将此控制器的检查结果连同错误报告一并送出。</translation>
    </message>
    <message>
        <source>Trying the wait band in a ramp</source>
        <translation>正在测试升降温时的等待区</translation>
    </message>
    <message>
        <source>Trying a start from PV</source>
        <translation>正在测试从 PV 启动</translation>
    </message>
    <message>
        <source>This unit keeps times in whole units only.</source>
        <translation>此控制器的时间只保留整数。</translation>
    </message>
    <message>
        <source>Other work on it has not ended, so nothing was written.</source>
        <translation>对它的其他工作尚未结束，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Try again when that is done.</source>
        <translation>请等该工作完成后再试。</translation>
    </message>
    <message>
        <source>Only members of the group of %1 may work through it.</source>
        <translation>只有 %1 所属组的成员可以经由它操作。</translation>
    </message>
    <message>
        <source>Only the user %1 may work through it.</source>
        <translation>只有用户 %1 可以经由它操作。</translation>
    </message>
    <message>
        <source>It serves at most %1 programs at a time.</source>
        <translation>它同时最多服务 %1 个软件。</translation>
    </message>
    <message>
        <source>The holder&apos;s map of the %1 does not allow to %2.</source>
        <translation>占用方的 %1 地址表不允许%2。</translation>
    </message>
    <message>
        <source>A message is longer than the limit of %1 bytes.</source>
        <translation>有消息超过 %1 字节的上限。</translation>
    </message>
    <message>
        <source>This is not a message of Rampsoak.</source>
        <translation>这不是 Rampsoak 的消息。</translation>
    </message>
    <message>
        <source>The two programs are of different releases, with messages of versions %1 and %2. Restart the one that holds the port.</source>
        <translation>两个软件的版本不同，消息版本分别为 %1 与 %2。请重启占用端口的那一个。</translation>
    </message>
    <message>
        <source>It belongs to the user %1.</source>
        <translation>它属于用户 %1。</translation>
    </message>
    <message>
        <source>It has ended.</source>
        <translation>它已结束。</translation>
    </message>
    <message>
        <source>The connection to the program that holds the port (process %1) was lost.</source>
        <translation>与占用端口的软件（进程 %1）的连接已中断。</translation>
    </message>
    <message>
        <source>This program said nothing for too long.</source>
        <translation>本软件太久没有回应。</translation>
    </message>
    <message>
        <source>This program has asked for too much at once.</source>
        <translation>本软件一次提出的请求太多。</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>未配备</translation>
    </message>
    <message>
        <source>Overwrite those changes with the settings from before the trial?</source>
        <translation>要用试运行前的设置覆盖这些更改吗？</translation>
    </message>
    <message>
        <source>%1 needs a hardware option (%2) that this unit lacks.</source>
        <translation>%1 需要此控制器没有的硬件选配（%2）。</translation>
    </message>
    <message>
        <source>You have no permission to use the history in %1.</source>
        <translation>您没有使用 %1 中历史数据的权限。</translation>
    </message>
    <message>
        <source>For the service&apos;s, join its group (sudo adduser $USER rampsoak), then log out and in again.</source>
        <translation>若是服务的历史数据，请加入其组（sudo adduser $USER rampsoak），然后注销再登录。</translation>
    </message>
    <message>
        <source>%1 (trial)</source>
        <translation>%1（试运行）</translation>
    </message>
    <message>
        <source>The output limit %1 is 0, so the furnace will not heat.</source>
        <translation>输出高限 %1 为 0，因此炉子不会加热。</translation>
    </message>
    <message>
        <source>This unit lacks the hardware option for %1, so that is not restored.</source>
        <translation>此控制器没有 %1 所需的硬件选配，因此不会还原。</translation>
    </message>
    <message>
        <source>somebody has started a program</source>
        <translation>有人启动了程序</translation>
    </message>
    <message>
        <source>The trial is forgotten. Check its output limit, STA, CAL, WB, RE, END and segments before the next firing.</source>
        <translation>已清除试运行的记录。下次烧制前请检查其输出高限、STA、CAL、WB、RE、END 与程序段。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and since then %1. So it still has the trial&apos;s settings, which give no heat unless %2 has been raised from 0.</source>
        <translation>它的试运行中断了，而且之后%1。因此它仍是试运行的设置；除非 %2 已从 0 调高，否则不会加热。</translation>
    </message>
    <message>
        <source>A program is running that is not the trial&apos;s, so nothing was put back.</source>
        <translation>正在运行的程序不是试运行的，因此未放回任何设置。</translation>
    </message>
    <message>
        <source>A trial has begun.</source>
        <translation>试运行已开始。</translation>
    </message>
    <message>
        <source>The trial is over.</source>
        <translation>试运行已结束。</translation>
    </message>
    <message>
        <source>a process number</source>
        <translation>进程编号</translation>
    </message>
    <message>
        <source>No engine is process %1.</source>
        <translation>进程 %1 不是引擎。</translation>
    </message>
    <message>
        <source>&quot;engine&quot; lists them.</source>
        <translation>可用 &quot;engine&quot; 列出引擎。</translation>
    </message>
    <message>
        <source>Several engines fit.</source>
        <translation>有多个引擎符合。</translation>
    </message>
    <message>
        <source>Add the process number that &quot;engine&quot; lists.</source>
        <translation>请加上 &quot;engine&quot; 列出的进程编号。</translation>
    </message>
    <message>
        <source>No engine has that plant.</source>
        <translation>没有引擎在运行该厂区。</translation>
    </message>
    <message>
        <source>No engine records into %1.</source>
        <translation>没有引擎记录到 %1。</translation>
    </message>
    <message>
        <source>No engine is running, so nothing is being recorded.</source>
        <translation>没有引擎在运行，因此目前没有任何记录。</translation>
    </message>
    <message>
        <source>Stop %1?</source>
        <translation>要停止%1吗？</translation>
    </message>
    <message>
        <source>The engine was not stopped.</source>
        <translation>引擎未停止。</translation>
    </message>
    <message>
        <source>That is the recording service. Open its plant under File ▸ Engines, or stop it with: sudo systemctl stop rampsoak</source>
        <translation>那是记录服务。可在“文件 ▸ 引擎”开启其厂区，或以此命令停止它：sudo systemctl stop rampsoak</translation>
    </message>
    <message>
        <source>A bus has one master. Wait until that program has finished, or end it. A recording can be stopped under File ▸ Engines, or with: rampsoak-cli engine stop</source>
        <translation>一条总线只能有一个主站。请等该软件结束，或将它关闭。记录可在“文件 ▸ 引擎”停止，或使用此命令：rampsoak-cli engine stop</translation>
    </message>
    <message>
        <source>No engine is running, so the change was not made.</source>
        <translation>没有引擎在运行，因此未作变更。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>与%1的连接已中断。</translation>
    </message>
    <message>
        <source>There is no answer from %1.</source>
        <translation>%1没有回应。</translation>
    </message>
    <message>
        <source>The recording goes on with the workspace as it was.</source>
        <translation>记录将沿用原来的工作区继续进行。</translation>
    </message>
    <message>
        <source>%1 has changed, and is now in use.</source>
        <translation>%1 已变更，并已开始使用。</translation>
    </message>
    <message>
        <source>%1 has changed the workspace.</source>
        <translation>%1 变更了工作区。</translation>
    </message>
    <message>
        <source>The change is in use, but is not saved.</source>
        <translation>变更已生效，但尚未保存。</translation>
    </message>
    <message>
        <source>Only the user %1 may do that.</source>
        <translation>只有用户 %1 可以这样做。</translation>
    </message>
    <message>
        <source>Stop the service with: sudo systemctl stop rampsoak</source>
        <translation>请以此命令停止服务：sudo systemctl stop rampsoak</translation>
    </message>
    <message>
        <source>Another engine has this workspace.</source>
        <translation>另一个引擎正在使用此工作区。</translation>
    </message>
    <message>
        <source>%1 cannot be started.</source>
        <translation>无法启动 %1。</translation>
    </message>
    <message>
        <source>Install Rampsoak again.</source>
        <translation>请重新安装 Rampsoak。</translation>
    </message>
    <message>
        <source>%1 (process %2) has this workspace, and cannot be reached.</source>
        <translation>%1（进程 %2）正在使用此工作区，但无法与它连接。</translation>
    </message>
    <message>
        <source>A window has the port for a scan or a change of the line, so nothing is recorded.</source>
        <translation>某个窗口正使用端口进行扫描或变更线路，因此目前没有记录。</translation>
    </message>
    <message>
        <source>the service (process %1)</source>
        <translation>服务（进程 %1）</translation>
    </message>
    <message>
        <source>the window&apos;s engine (process %1)</source>
        <translation>窗口的引擎（进程 %1）</translation>
    </message>
    <message>
        <source>rampsoak-cli record (process %1)</source>
        <translation>rampsoak-cli record（进程 %1）</translation>
    </message>
    <message>
        <source>It has run since %1 for the user %2, with its data in %3.</source>
        <translation>它自 %1 起以用户 %2 的身分运行，数据位于 %3。</translation>
    </message>
    <message>
        <source>It is waiting for a port that another program has.</source>
        <translation>它正在等待被其他软件占用的端口。</translation>
    </message>
    <message>
        <source>Windows open on it: %1.</source>
        <translation>连到它的窗口数：%1。</translation>
    </message>
    <message>
        <source>No window is open on it.</source>
        <translation>没有窗口连到它。</translation>
    </message>
    <message>
        <source>A run is being recorded on: %1.</source>
        <translation>正在记录这些站的运行：%1。</translation>
    </message>
    <message>
        <source>The program goes on in the controller, but its record gets a gap, and no alarm is raised meanwhile.</source>
        <translation>程序会在控制器中继续运行，但记录会有缺漏，期间也不会报警。</translation>
    </message>
    <message>
        <source>The engine (process %1): %2</source>
        <translation>引擎（进程 %1）：%2</translation>
    </message>
    <message>
        <source>Another program is saving %1 at this moment.</source>
        <translation>另一个软件此刻正在保存 %1。</translation>
    </message>
    <message>
        <source>%1 has been removed in another window, so the change was not made.</source>
        <translation>%1 已在另一个窗口中被移除，因此未作变更。</translation>
    </message>
    <message>
        <source>The bus is not connected yet.</source>
        <translation>总线尚未连接。</translation>
    </message>
    <message>
        <source>Another program has a port that %1 is waiting for</source>
        <translation>%1正在等待被其他软件占用的端口</translation>
    </message>
    <message>
        <source>Recorded by %1 into %2</source>
        <translation>由%1记录到 %2</translation>
    </message>
    <message>
        <source>%1 windows are open on this plant</source>
        <translation>此厂区共有 %1 个窗口开启</translation>
    </message>
    <message>
        <source>The language changes when the window is next opened. Keep recording as you close it, and the history has no gap.</source>
        <translation>语言会在下次开启窗口时变更。关闭窗口时选择继续记录，历史数据就不会有缺漏。</translation>
    </message>
    <message>
        <source>End it by force?</source>
        <translation>要强制结束它吗？</translation>
    </message>
    <message>
        <source>The process %1 was ended by force.</source>
        <translation>已强制结束进程 %1。</translation>
    </message>
    <message>
        <source>Use recipe, csv, tsv, xlsx or kiln.</source>
        <translation>请使用 recipe、csv、tsv、xlsx 或 kiln。</translation>
    </message>
    <message>
        <source>A window has it for a scan or a change of the line. Let that finish, or cancel it there.</source>
        <translation>有窗口正以它扫描或变更线路。请等它完成，或在该窗口取消。</translation>
    </message>
    <message>
        <source>%1 (waiting)</source>
        <translation>%1（等待中）</translation>
    </message>
    <message>
        <source>Alarms that are on: %1.</source>
        <translation>目前的报警：%1。</translation>
    </message>
    <message>
        <source>The recording by %1 was stopped.</source>
        <translation>%1的记录已停止。</translation>
    </message>
    <message>
        <source>The process %1 cannot be ended from here.</source>
        <translation>无法从这里结束进程 %1。</translation>
    </message>
    <message>
        <source>Its own user or an administrator can end it.</source>
        <translation>它的用户或管理员可以结束它。</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit of %1 MiB.</source>
        <translation>解压缩后超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>Copy just the schedule into a new workbook.</source>
        <translation>请只把烧成表复制到新的工作簿。</translation>
    </message>
    <message>
        <source>The workbook cannot be packed.</source>
        <translation>无法封装工作簿。</translation>
    </message>
    <message>
        <source>The workbook is damaged or protected: its part %1 cannot be read.</source>
        <translation>工作簿已损坏或受保护：无法读取其中的 %1。</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet and save it again, or paste its cells into the editor.</source>
        <translation>请用电子表格打开后重新保存，或将单元格粘贴到编辑器。</translation>
    </message>
    <message>
        <source>%1 is not a role of a column.</source>
        <translation>%1 不是列的用途。</translation>
    </message>
    <message>
        <source>The roles are: %1.</source>
        <translation>可用的用途：%1。</translation>
    </message>
    <message>
        <source>The role %1 takes no unit.</source>
        <translation>用途 %1 不带单位。</translation>
    </message>
    <message>
        <source>%1 is not a list of lines.</source>
        <translation>%1 不是行号列表。</translation>
    </message>
    <message>
        <source>Write it like 4,7-9.</source>
        <translation>请写成 4,7-9 这样的形式。</translation>
    </message>
    <message>
        <source>Expected low or high, not %1.</source>
        <translation>应为 low 或 high，而不是 %1。</translation>
    </message>
    <message>
        <source>Expected h, min or s, not %1.</source>
        <translation>应为 h、min 或 s，而不是 %1。</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>from</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>time to the target</source>
        <translation>到达目标的时间</translation>
    </message>
    <message>
        <source>time since the start</source>
        <translation>自开始起的时间</translation>
    </message>
    <message>
        <source>time to the next row</source>
        <translation>到下一行的时间</translation>
    </message>
    <message>
        <source>hold time</source>
        <translation>恒温时间</translation>
    </message>
    <message>
        <source>ramp and hold time</source>
        <translation>升降温加恒温时间</translation>
    </message>
    <message>
        <source>output limit</source>
        <translation>输出上限</translation>
    </message>
    <message>
        <source>°C or °F</source>
        <translation>°C 或 °F</translation>
    </message>
    <message>
        <source>hours and minutes</source>
        <translation>时与分</translation>
    </message>
    <message>
        <source>minutes and seconds</source>
        <translation>分与秒</translation>
    </message>
    <message>
        <source>per minute</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>每秒</translation>
    </message>
    <message>
        <source>The column %1 can be read in several ways.</source>
        <translation>%1 列有多种读法。</translation>
    </message>
    <message>
        <source>No line names the columns.</source>
        <translation>没有任何一行写出列名。</translation>
    </message>
    <message>
        <source>Not every heading is understood.</source>
        <translation>有些列名无法理解。</translation>
    </message>
    <message>
        <source>There are two columns for the same thing: %1 and %2.</source>
        <translation>有两列表示同一件事：%1 与 %2。</translation>
    </message>
    <message>
        <source>The times under %1 are taken as %2, as line %3 says.</source>
        <translation>依第 %3 行所述，%1 下的时间视为%2。</translation>
    </message>
    <message>
        <source>Under %1, a time such as %2 can be read in several ways.</source>
        <translation>在 %1 下，像 %2 这样的时间有多种读法。</translation>
    </message>
    <message>
        <source>The times under %1 are taken as %2.</source>
        <translation>%1 下的时间视为%2。</translation>
    </message>
    <message>
        <source>The rates under %1 could be per hour or per minute.</source>
        <translation>%1 下的斜率可能是每小时，也可能是每分钟。</translation>
    </message>
    <message>
        <source>The rates under %1 are taken as %2.</source>
        <translation>%1 下的斜率视为%2。</translation>
    </message>
    <message>
        <source>with a decimal point</source>
        <translation>以句点为小数点</translation>
    </message>
    <message>
        <source>with a decimal comma</source>
        <translation>以逗号为小数点</translation>
    </message>
    <message>
        <source>%1 is a range, and a program needs one value.</source>
        <translation>%1 是一个范围，而程序需要单一数值。</translation>
    </message>
    <message>
        <source>the low end of each range</source>
        <translation>各范围的下限</translation>
    </message>
    <message>
        <source>the high end of each range</source>
        <translation>各范围的上限</translation>
    </message>
    <message>
        <source>Line %1 names %2, but the table is not read in that unit.</source>
        <translation>第 %1 行提到 %2，但表格并未以该单位读取。</translation>
    </message>
    <message>
        <source>The temperatures are taken as %1, as line %2 says.</source>
        <translation>依第 %2 行所述，温度视为 %1。</translation>
    </message>
    <message>
        <source>Line %1 may be part of the firing, but is not understood: %2.</source>
        <translation>第 %1 行可能是烧成的一部分，但无法理解：%2。</translation>
    </message>
    <message>
        <source>Line %1 is no step: %2</source>
        <translation>第 %1 行不是步骤：%2</translation>
    </message>
    <message>
        <source>%1 more lines are no steps.</source>
        <translation>另有 %1 行不是步骤。</translation>
    </message>
    <message>
        <source>It has no table %1.</source>
        <translation>其中没有表格 %1。</translation>
    </message>
    <message>
        <source>Number %1, %2, cannot be read: %3</source>
        <translation>无法读取第 %1 个（%2）：%3</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 are listed.</source>
        <translation>共 %2 个，只列出前 %1 个。</translation>
    </message>
    <message>
        <source>all of them as one</source>
        <translation>全部合为一个</translation>
    </message>
    <message>
        <source>%1, all as one</source>
        <translation>%1，全部合为一个</translation>
    </message>
    <message>
        <source>from line %1</source>
        <translation>从第 %1 行起</translation>
    </message>
    <message>
        <source>It has several schedules.</source>
        <translation>其中有多份烧成表。</translation>
    </message>
    <message>
        <source>Add one of these; the steps are shown as target/minutes:</source>
        <translation>请加上其中一项；步骤以“目标/分钟”显示：</translation>
    </message>
    <message>
        <source>from %1 %2: %3 (%4)</source>
        <translation>从 %1 %2 起：%3（%4）</translation>
    </message>
    <message>
        <source>It is an old .xls workbook or one with a password, which cannot be read.</source>
        <translation>这是旧式 .xls 工作簿或设有密码的工作簿，无法读取。</translation>
    </message>
    <message>
        <source>Save it as .xlsx with no password, or paste its cells into the editor.</source>
        <translation>请另存为没有密码的 .xlsx，或将单元格粘贴到编辑器。</translation>
    </message>
    <message>
        <source>It is a PDF file, which cannot be read.</source>
        <translation>这是 PDF 文件，无法读取。</translation>
    </message>
    <message>
        <source>Copy the schedule from it, and paste that into the editor.</source>
        <translation>请从中复制烧成表，再粘贴到编辑器。</translation>
    </message>
    <message>
        <source>End the name in .json, .csv, .tsv, .xlsx or .kiln.json.</source>
        <translation>名称请以 .json、.csv、.tsv、.xlsx 或 .kiln.json 结尾。</translation>
    </message>
    <message>
        <source>%1 is not used.</source>
        <translation>未使用 %1。</translation>
    </message>
    <message>
        <source>Only the value is used of %1.</source>
        <translation>%1 只使用其中的数值。</translation>
    </message>
    <message>
        <source>%1 is taken as no time.</source>
        <translation>%1 视为没有时间。</translation>
    </message>
    <message>
        <source>%1 is taken as %2.</source>
        <translation>%1 视为 %2。</translation>
    </message>
    <message>
        <source>The two temperatures of %1 are not the same. Check which is meant.</source>
        <translation>%1 的两个温度并不相同。请确认哪一个才对。</translation>
    </message>
    <message>
        <source>On some controllers %1 holds for ever. Here it is a time.</source>
        <translation>在某些控制器上，%1 表示永久恒温。在这里它是一段时间。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Line %1: not every word is understood in %2.</source>
        <translation>第 %1 行：%2 中有些字词无法理解。</translation>
    </message>
    <message>
        <source>It is larger than the limits of %1 rows, %2 columns and %3 cells.</source>
        <translation>它超过 %1 行、%2 列与 %3 个单元格的上限。</translation>
    </message>
    <message>
        <source>A recipe has at most %1 steps. Copy just the schedule.</source>
        <translation>配方最多有 %1 个步骤。请只复制烧成表。</translation>
    </message>
    <message>
        <source>No line names the columns for a target and a time or rate.</source>
        <translation>没有任何一行写出目标以及时间或斜率的列名。</translation>
    </message>
    <message>
        <source>It comes after the end, and is not used.</source>
        <translation>它在结束之后，因此未使用。</translation>
    </message>
    <message>
        <source>%1 does not fit the columns.</source>
        <translation>%1 与各列对不上。</translation>
    </message>
    <message>
        <source>A row of zeros is no step.</source>
        <translation>全为零的一行不是步骤。</translation>
    </message>
    <message>
        <source>It has a time to the next row, but is the last.</source>
        <translation>它有到下一行的时间，却是最后一行。</translation>
    </message>
    <message>
        <source>It is called a hold, but its time is taken to reach its temperature.</source>
        <translation>它称为恒温，但其时间视为到达该温度所需的时间。</translation>
    </message>
    <message>
        <source>It is taken as the start temperature.</source>
        <translation>它视为起始温度。</translation>
    </message>
    <message>
        <source>It begins at %1, but the step before ends at %2.</source>
        <translation>它从 %1 开始，但前一个步骤结束于 %2。</translation>
    </message>
    <message>
        <source>The heat is off here, but it is not said until what temperature.</source>
        <translation>此处停止加热，但未说明到什么温度为止。</translation>
    </message>
    <message>
        <source>Cooling with the heat off needs no step: the furnace cools once the program has ended.</source>
        <translation>停止加热的冷却不需要步骤：程序结束后炉子就会冷却。</translation>
    </message>
    <message>
        <source>It has no time and no new temperature, so it is no step.</source>
        <translation>它没有时间，也没有新的温度，因此不是步骤。</translation>
    </message>
    <message>
        <source>Its time is less than what came before it.</source>
        <translation>它的时间比前面的还少。</translation>
    </message>
    <message>
        <source>At a rate of %1, the target %2 is never reached.</source>
        <translation>以 %1 的斜率永远到不了目标 %2。</translation>
    </message>
    <message>
        <source>With the heat off, the target is never reached.</source>
        <translation>停止加热时永远到不了目标。</translation>
    </message>
    <message>
        <source>Cooling with the heat off is taken as a jump down to the target.</source>
        <translation>停止加热的冷却视为向下跳到目标。</translation>
    </message>
    <message>
        <source>Where no rate or ramp time is given, SV jumps to the target.</source>
        <translation>未给斜率或升降温时间之处，SV 会直接跳到目标。</translation>
    </message>
    <message>
        <source>The ramp takes %1 minutes, and another column says %2.</source>
        <translation>升降温需要 %1 分钟，而另一列写的是 %2。</translation>
    </message>
    <message>
        <source>The steps last %1, which is not the total in %2.</source>
        <translation>各步骤共需 %1，与 %2 的合计不符。</translation>
    </message>
    <message>
        <source>The total agrees with the steps.</source>
        <translation>合计与各步骤相符。</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 列</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>It can be read in too many ways.</source>
        <translation>它的读法太多。</translation>
    </message>
    <message>
        <source>Give each column a heading with its unit.</source>
        <translation>请为每一列加上列名与单位。</translation>
    </message>
    <message>
        <source>leave out: %1</source>
        <translation>略过：%1</translation>
    </message>
    <message>
        <source>%1 columns are named, and the table has %2.</source>
        <translation>指定了 %1 列，而表格有 %2 列。</translation>
    </message>
    <message>
        <source>It is read in the one way that fits its figures. %1.</source>
        <translation>已采用唯一符合其数字的读法。%1。</translation>
    </message>
    <message>
        <source>It is left out, as you have said.</source>
        <translation>已依您的指定略过。</translation>
    </message>
    <message>
        <source>No schedule was found on these sheets: %1.</source>
        <translation>这些工作表上找不到烧成表：%1。</translation>
    </message>
    <message>
        <source>It is no .xlsx or .ods workbook, or it is damaged.</source>
        <translation>它不是 .xlsx 或 .ods 工作簿，或已损坏。</translation>
    </message>
    <message>
        <source>The sheet has hidden rows, from row %1 on, and they are read too.</source>
        <translation>工作表从第 %1 行起有隐藏的行，它们也会被读取。</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 sheets.</source>
        <translation>它超过 %1 个工作表的上限。</translation>
    </message>
    <message>
        <source>an output limit</source>
        <translation>输出上限</translation>
    </message>
    <message>
        <source>as shown</source>
        <translation>如所示</translation>
    </message>
    <message>
        <source>The unit of the column %1 is not understood.</source>
        <translation>无法理解 %1 列的单位。</translation>
    </message>
    <message>
        <source>Give the temperatures to reach, and rates in degrees per hour, minute or second.</source>
        <translation>请给出要到达的温度，以及以每小时、每分钟或每秒度数表示的斜率。</translation>
    </message>
    <message>
        <source>The first rate under %1 is for cooling, but the start is taken to be the room. Give the real start in the editor, or with --start.</source>
        <translation>%1 下的第一个斜率是降温用的，但起点视为室温。请在编辑器中或以 --start 给出真正的起点。</translation>
    </message>
    <message>
        <source>an alarm&apos;s number</source>
        <translation>报警的编号</translation>
    </message>
    <message>
        <source>No alarm %1 is on or waiting to be acknowledged.</source>
        <translation>没有编号为 %1 且仍在发生或待确认的报警。</translation>
    </message>
    <message>
        <source>&quot;alarms&quot; lists them.</source>
        <translation>&quot;alarms&quot; 会列出它们。</translation>
    </message>
    <message>
        <source>No alarm is on or waiting to be acknowledged.</source>
        <translation>没有正在发生或待确认的报警。</translation>
    </message>
    <message>
        <source>Nothing has been recorded since %1, so no alarm has been raised or cleared since then.</source>
        <translation>自 %1 起没有任何记录，因此此后没有报警被触发或解除。</translation>
    </message>
    <message>
        <source>Give the numbers of alarms, or --all.</source>
        <translation>请给出报警的编号，或使用 --all。</translation>
    </message>
    <message>
        <source>Alarms acknowledged: %1.</source>
        <translation>已确认的报警：%1。</translation>
    </message>
    <message>
        <source>Confirm it with &quot;map check&quot;, or compare its value with the panel and add --trust-inferred.</source>
        <translation>请用 &quot;map check&quot; 确认，或将其值与面板比对后加上 --trust-inferred。</translation>
    </message>
    <message>
        <source>Stop it with &quot;program stop&quot;; &quot;run&quot;, &quot;program write&quot; and &quot;restore&quot; also take --stop.</source>
        <translation>请用 &quot;program stop&quot; 停止；&quot;run&quot;、&quot;program write&quot; 和 &quot;restore&quot; 也可加 --stop。</translation>
    </message>
    <message>
        <source>For all groups: %1</source>
        <translation>对所有组别：%1</translation>
    </message>
    <message>
        <source>It goes into %1, and up to %2 %3.</source>
        <translation>它将写入%1，最高到 %2 %3。</translation>
    </message>
    <message>
        <source>It replaces %2 in %1.</source>
        <translation>它将取代%1中的 %2。</translation>
    </message>
    <message>
        <source>%1: the recipe is in %2 and verified. %3 %4</source>
        <translation>%1：配方已在%2并已验证。%3 %4</translation>
    </message>
    <message>
        <source>It is run %1.</source>
        <translation>这是运行 %1。</translation>
    </message>
    <message>
        <source>Options:
  --port PORT              A serial device, tcp://host:502, rtu+tcp://host:4001, or demo.
  --baud N                 9600 unless given.
  --format F               8N1 unless given; or 8E1, 8O1, 8N2.
  --station LIST           Such as 1,2,5-9; 1 unless given.
  --workspace FILE         A workspace, in place of the options above.
  --bus NAME               One bus of a workspace or a backup.
  --model M                p900x or m2000; detected unless given.
  --timeout MS             How long a station may take to answer; 300 unless given.
  --gap MS                 More silence between frames than 3.5 characters.
  --trust-inferred         Allow writes to registers that are inferred from an unclear manual.
  --data-dir DIR           Where the history, snapshots and your own model files are kept.
  --yes                    Go on without the question that a command would ask.
  --json                   Results as JSON.
  --language L             en, zh_TW or zh_CN; the system&apos;s unless given.
  --help, --version

For diff and restore:
  --map N=LIST             Saved stations and their targets, such as 1=5,2=6-8.
  --from-bus NAME          The saved bus, where it is not the one in --bus.
  --only NAMES             Restore just these settings or groups, such as P1,alarms,segments.
  --except NAMES           Restore all but these.

For what a recipe file leaves open:
  --from-unit C|F          Its temperature unit.
  --times STYLE            How its times are written: min, h, s, h:mm or m:ss.
  --rates h|min|s          What its rates are per.
  --columns ROLES          Each column&apos;s role, with a unit if need be: ignore,rate:min,target:F,hold:h
                           The other roles are from, time, elapsed, next, both, output and unit.
  --table N                Which of its schedules or sheets, by number or name.
  --skip LINES             Lines to leave out, such as 4,7-9.
  --ranges low|high        Which end of a range such as 10-15 to take.
  --decimal point|comma    What the mark in a number such as 1,250 is.
  --as-shown               Take its steps, though some of its words are not understood.
  --start T                The temperature that its first ramp starts from.
  --allow LIST             What a soak&apos;s record may lack, such as gaps=0,wildReadings=1; or none.
  --wait-band T            Soaks wait until PV is this near; 0 for no waiting.
  --repeats N              How often it runs again.
  --end off|hold           The heat goes off at its end, or the last SV is held.
  --cool-to T              A last step of free cooling, down to this.

Exit status: 0 done, 1 the device or the link failed or its state forbids it,
2 bad usage or input, 3 differences found.

Try: rampsoak-cli status --port demo --station 1-4
</source>
        <translation>选项：
  --port PORT              串口设备、tcp://host:502、rtu+tcp://host:4001 或 demo。
  --baud N                 默认为 9600。
  --format F               默认为 8N1；也可用 8E1、8O1、8N2。
  --station LIST           例如 1,2,5-9；默认为 1。
  --workspace FILE         使用工作区，代替上述选项。
  --bus NAME               工作区或备份中的一条总线。
  --model M                p900x 或 m2000；默认为自动检测。
  --timeout MS             等待各站应答的时间；默认为 300。
  --gap MS                 让帧之间的静默时间长于 3.5 个字符。
  --trust-inferred         允许写入根据不明确的说明书推定的寄存器。
  --data-dir DIR           存放历史数据、快照与自定义机型文件的位置。
  --yes                    跳过命令原本会问的问题，直接执行。
  --json                   以 JSON 输出结果。
  --language L             en、zh_TW 或 zh_CN；默认跟随系统。
  --help, --version

用于 diff 与 restore：
  --map N=LIST             备份中的站及其目标站，例如 1=5,2=6-8。
  --from-bus NAME          备份中的总线（与 --bus 不同时）。
  --only NAMES             只还原这些设置或分类，例如 P1,alarms,segments。
  --except NAMES           还原这些以外的全部设置。

配方文件未指明时：
  --from-unit C|F          其温度单位。
  --times STYLE            其时间的写法：min、h、s、h:mm 或 m:ss。
  --rates h|min|s          其斜率的时间单位。
  --columns ROLES          各列的用途，必要时加上单位：ignore,rate:min,target:F,hold:h
                           其他用途有 from、time、elapsed、next、both、output 与 unit。
  --table N                以编号或名称指定烧成表或工作表。
  --skip LINES             要略过的行，例如 4,7-9。
  --ranges low|high        遇到 10-15 这样的范围时取哪一端。
  --decimal point|comma    1,250 这样的数字中，该符号代表什么。
  --as-shown               即使有些字词无法理解，仍采用其步骤。
  --start T                第一次升降温的起始温度。
  --allow LIST             恒温记录的宽限，例如 gaps=0,wildReadings=1；或 none。
  --wait-band T            恒温等待 PV 进入此范围；0 为不等待。
  --repeats N              再循环的次数。
  --end off|hold           结束时停止加热，或保持最后的 SV。
  --cool-to T              最后一步为自然冷却，直到此温度。

退出码：0 完成，1 设备或连接故障，或其状态不允许，
2 用法或输入错误，3 发现差异。

试试看：rampsoak-cli status --port demo --station 1-4
</translation>
    </message>
    <message>
        <source>This model has no inferred register.</source>
        <translation>此机型没有推定的寄存器。</translation>
    </message>
    <message>
        <source>%1 is not among the items to check.</source>
        <translation>%1 不在待核对的项目中。</translation>
    </message>
    <message>
        <source>&quot;map&quot; lists them.</source>
        <translation>&quot;map&quot; 会列出它们。</translation>
    </message>
    <message>
        <source>Stand at the controller, and type what its panel shows for each item. An empty line passes over one, and q ends.</source>
        <translation>请站在控制器旁，逐项输入面板显示的值。空行略过一项，q 结束。</translation>
    </message>
    <message>
        <source>The map is saved as %1, and applies to every %2.</source>
        <translation>地址表已保存为 %1，适用于所有 %2。</translation>
    </message>
    <message>
        <source>The demo plant proves nothing about real controllers, so its map is not saved.</source>
        <translation>演示厂区不能证明真实控制器的任何情况，因此不保存其地址表。</translation>
    </message>
    <message>
        <source>An item that needs a second value is settled by &quot;map check&quot; with no values, which asks for each.</source>
        <translation>需要第二个值的项目，请用不带值的 &quot;map check&quot; 核对，它会逐项询问。</translation>
    </message>
    <message>
        <source>Expected off or hold, not %1.</source>
        <translation>应为 off 或 hold，而不是 %1。</translation>
    </message>
    <message>
        <source>A download sets these for all groups.</source>
        <translation>下载会为所有组别做以下设置。</translation>
    </message>
    <message>
        <source>No run fits.</source>
        <translation>没有符合的运行记录。</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>公司</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Made by the simulator.</source>
        <translation>由模拟器产生。</translation>
    </message>
    <message>
        <source>Day shift</source>
        <translation>日班</translation>
    </message>
    <message>
        <source>Night shift</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Simulated: as commissioned</source>
        <translation>模拟：投产时</translation>
    </message>
    <message>
        <source>Simulated: after the kiln was tuned</source>
        <translation>模拟：窑炉整定后</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>on, acknowledged by %1</source>
        <translation>发生中，已由 %1 确认</translation>
    </message>
    <message>
        <source>over, not acknowledged</source>
        <translation>已结束，未确认</translation>
    </message>
    <message>
        <source>on when the recording ended</source>
        <translation>记录结束时仍在发生</translation>
    </message>
    <message>
        <source>Contact is lost with the whole bus %1, which has %2 stations.</source>
        <translation>与整条总线 %1 失去联系，其上有 %2 个站点。</translation>
    </message>
    <message>
        <source>Check its cable and its power.</source>
        <translation>请检查其电缆和电源。</translation>
    </message>
    <message>
        <source>The bus %1 answers again.</source>
        <translation>总线 %1 恢复应答。</translation>
    </message>
    <message>
        <source>2 (pause)</source>
        <translation>2（暂停）</translation>
    </message>
    <message>
        <source>2 (resume)</source>
        <translation>2（继续）</translation>
    </message>
    <message>
        <source>It has no run %1</source>
        <translation>其中没有运行 %1</translation>
    </message>
    <message>
        <source>The batch of run %1 was changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>运行 %1 的批号由“%2”改为“%3”。</translation>
    </message>
    <message>
        <source>The operator of run %1 was changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>运行 %1 的操作员由“%2”改为“%3”。</translation>
    </message>
    <message>
        <source>The notes of run %1 were changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>运行 %1 的备注由“%2”改为“%3”。</translation>
    </message>
    <message>
        <source>This format holds no wait band, repeats or end action.</source>
        <translation>此格式不含等待区、循环次数和结束动作。</translation>
    </message>
    <message>
        <source>Its free cooling is saved as a jump.</source>
        <translation>其自然冷却被保存为阶跃。</translation>
    </message>
    <message>
        <source>Anneal at 650</source>
        <translation>650 退火</translation>
    </message>
    <message>
        <source>Bisque to 980</source>
        <translation>素烧至 980</translation>
    </message>
    <message>
        <source>Glaze to 1060</source>
        <translation>釉烧至 1060</translation>
    </message>
    <message>
        <source>Sinter at 1350</source>
        <translation>1350 烧结</translation>
    </message>
    <message>
        <source>Put it in automatic mode first.</source>
        <translation>请先切换到自动模式。</translation>
    </message>
    <message>
        <source>Its run is not in the history yet, so its labels may be lost. Check them among the runs.</source>
        <translation>这次运行尚未写入历史数据，其标签可能遗失。请在运行记录中检查。</translation>
    </message>
    <message>
        <source>Nothing is recording this bus. The run gets no readings, no alarms and no Pass until the window or &quot;record&quot; is started.</source>
        <translation>没有任何软件在记录此总线。在启动窗口或 &quot;record&quot; 之前，这次运行没有读数、没有报警，也不会判定合格。</translation>
    </message>
    <message>
        <source>The recipe is downloaded into %1, but its start failed.</source>
        <translation>配方已下载到%1，但启动失败。</translation>
    </message>
    <message>
        <source>Free cooling can only be the last step, as the program ends before it.</source>
        <translation>自然冷却只能是最后一个步骤，因为程序在它之前就已结束。</translation>
    </message>
    <message>
        <source>Free cooling must end below the temperature at which it begins.</source>
        <translation>自然冷却的终点必须低于其起点温度。</translation>
    </message>
    <message>
        <source>The recipe cannot both cool freely and hold its last SV.</source>
        <translation>配方不能既自然冷却又保持最后的 SV。</translation>
    </message>
    <message>
        <source>The wait band does not fit.</source>
        <translation>等待区超出范围。</translation>
    </message>
    <message>
        <source>The furnace then cools freely to %1.</source>
        <translation>之后炉子自然冷却至 %1。</translation>
    </message>
    <message>
        <source>free cooling</source>
        <translation>自然冷却</translation>
    </message>
    <message>
        <source>It has a row each %1, with the last reading up to then.</source>
        <translation>每 %1 一行，取截至当时的最后读数。</translation>
    </message>
    <message>
        <source>It gives up its fixed setpoint of %1, and will heat only while a program runs.</source>
        <translation>它将放弃 %1 的定值控制，只在程序运行时加热。</translation>
    </message>
    <message>
        <source>%1 %2 → %3: %4</source>
        <translation>%1 %2 → %3：%4</translation>
    </message>
    <message>
        <source>✓ corrected</source>
        <translation>✓ 已更正</translation>
    </message>
    <message>
        <source>✓ confirmed</source>
        <translation>✓ 已确认</translation>
    </message>
    <message>
        <source>plausible, not confirmed</source>
        <translation>合理，未确认</translation>
    </message>
    <message>
        <source>The settings of all groups are no longer as this recipe asks. Download it again to get these: %1</source>
        <translation>所有组别共用的设置已不符合此配方的要求。重新下载即可恢复为：%1</translation>
    </message>
    <message>
        <source>The running segment is not in the selected group, so nothing was written.</source>
        <translation>运行中的段不在选定的组别内，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>CT reads 0 and nobody has confirmed the time unit, so the added time could be 60-fold off.</source>
        <translation>CT 读值为 0，且无人确认过时间单位，因此增加的时间可能相差 60 倍。</translation>
    </message>
    <message>
        <source>Confirm it in the station&apos;s settings, or with &quot;traits --time-unit&quot;.</source>
        <translation>请在站点设置中确认，或使用 &quot;traits --time-unit&quot;。</translation>
    </message>
    <message>
        <source>The program is between two steps, so nothing was written.</source>
        <translation>程序正处于两个步骤之间，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Try again when the next has begun.</source>
        <translation>请在下一步骤开始后再试。</translation>
    </message>
    <message>
        <source>The countdown holds at most %1, and %2 are left.</source>
        <translation>倒计时最多为 %1，目前还剩 %2。</translation>
    </message>
    <message>
        <source>Add the time later, or hold the program.</source>
        <translation>请稍后再加时，或暂停程序。</translation>
    </message>
    <message>
        <source>SV jumps from %1 %3 to %2 %3.</source>
        <translation>SV 由 %1 %3 阶跃至 %2 %3。</translation>
    </message>
    <message>
        <source>SV goes from %1 %3 to %2 %3 in %4, at %5 %3/h.</source>
        <translation>SV 在 %4 内由 %1 %3 变为 %2 %3，斜率 %5 %3/h。</translation>
    </message>
    <message>
        <source>The %1 has no countdown to add time to. Hold the program, and resume it when the time is up.</source>
        <translation>%1 没有可加时的倒计时。请暂停程序，时间到了再继续。</translation>
    </message>
    <message>
        <source>Step %1 is a soak at %2 %3. It has %4 left, and will have %5.</source>
        <translation>步骤 %1 是 %2 %3 的恒温。目前剩余 %4，将变为 %5。</translation>
    </message>
    <message>
        <source>Step %1 is a ramp, so this makes it slower. It lengthens no soak.</source>
        <translation>步骤 %1 是升降温，因此这会使它变慢，而不会延长任何恒温。</translation>
    </message>
    <message>
        <source>It applies to this firing only. The stored program stays as it is.</source>
        <translation>这只适用于本次烧制，保存的程序不变。</translation>
    </message>
    <message>
        <source>The step ended just as the time was added, so the next step may have got that countdown.</source>
        <translation>加时的同时该步骤恰好结束，下一步骤可能得到了这个倒计时。</translation>
    </message>
    <message>
        <source>Check the time that it has left.</source>
        <translation>请检查它的剩余时间。</translation>
    </message>
    <message>
        <source>Step %1 is %2 longer.</source>
        <translation>步骤 %1 已延长 %2。</translation>
    </message>
    <message>
        <source>This is the last step, so there is none to skip to.</source>
        <translation>这是最后一个步骤，没有可跳至的步骤。</translation>
    </message>
    <message>
        <source>Stop the program to end it.</source>
        <translation>要结束请停止程序。</translation>
    </message>
    <message>
        <source>The rest of step %1 is left out, and step %2 begins.</source>
        <translation>略过步骤 %1 的其余部分，开始步骤 %2。</translation>
    </message>
    <message>
        <source>SV has not reached %1 %2, so the next step does not run as it is drawn. A controller may also jump to that temperature.</source>
        <translation>SV 尚未到达 %1 %2，因此下一步骤不会按所绘曲线运行。控制器也可能直接跳到该温度。</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（模拟）</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Soaking at %1</source>
        <translation>在 %1 恒温</translation>
    </message>
    <message>
        <source>Heating to %1</source>
        <translation>升温至 %1</translation>
    </message>
    <message>
        <source>Cooling to %1</source>
        <translation>降温至 %1</translation>
    </message>
    <message>
        <source>Holding %1 after its program</source>
        <translation>程序结束后保持 %1</translation>
    </message>
    <message>
        <source>May be holding %1 after its program</source>
        <translation>程序结束后可能仍保持 %1</translation>
    </message>
    <message>
        <source>Waiting for PV, or on hold, at %1</source>
        <translation>在 %1 等待 PV 或已暂停</translation>
    </message>
    <message>
        <source>No program is running</source>
        <translation>没有程序在运行</translation>
    </message>
    <message>
        <source>On hold at %1</source>
        <translation>暂停于 %1</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>步骤 %1 / %2</translation>
    </message>
    <message>
        <source>If it went on now, it would finish</source>
        <translation>若现在继续，将结束于</translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation>结束于</translation>
    </message>
    <message>
        <source>Finishes about</source>
        <translation>约结束于</translation>
    </message>
    <message>
        <source>The clock is waiting until PV is within %1 %2 of SV.</source>
        <translation>计时暂缓，直到 PV 与 SV 相差不超过 %1 %2。</translation>
    </message>
    <message>
        <source>%1 left in this step, and %2 in all.</source>
        <translation>本步骤剩余 %1，总共剩余 %2。</translation>
    </message>
    <message>
        <source>About %1 left in this step, and %2 in all, as this model has no countdown.</source>
        <translation>本步骤约剩余 %1，总共约剩余 %2，因为此机型没有倒计时。</translation>
    </message>
    <message>
        <source>Whether it is on hold cannot be told just now.</source>
        <translation>目前无法判断它是否已暂停。</translation>
    </message>
    <message>
        <source>A soak that waits for PV makes it later.</source>
        <translation>等待 PV 的恒温会使结束时间延后。</translation>
    </message>
    <message>
        <source>That includes up to %1 more passes.</source>
        <translation>其中包括最多 %1 次循环。</translation>
    </message>
    <message>
        <source>The heat then stays on at the last SV.</source>
        <translation>之后将以最后的 SV 继续加热。</translation>
    </message>
    <message>
        <source>not connected; trying again</source>
        <translation>未连接；正在重试</translation>
    </message>
    <message>
        <source>%1 of %2 live, %3 samples/s, errors: %4</source>
        <translation>%2 个中 %1 个在线，%3 次采样/秒，错误：%4</translation>
    </message>
    <message>
        <source>on hold</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>waiting or on hold</source>
        <translation>等待中或已暂停</translation>
    </message>
    <message>
        <source>ends %1</source>
        <translation>%1 结束</translation>
    </message>
    <message>
        <source>ends ≈ %1</source>
        <translation>约 %1 结束</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Firing certificate</source>
        <translation>烧制证明书</translation>
    </message>
    <message>
        <source>SIMULATED: no real furnace</source>
        <translation>模拟：并非真实的炉子</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>运行 %1</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Furnace</source>
        <translation>炉子</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>结束时间</translation>
    </message>
    <message>
        <source>Soak in step</source>
        <translation>恒温步骤</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>No soak was recorded.</source>
        <translation>没有记录到恒温。</translation>
    </message>
    <message>
        <source>The appendix has %1 more, and the verdict covers them all.</source>
        <translation>附录中另有 %1 个，判定涵盖全部。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>It had cooled freely to %1 %2 at %3.</source>
        <translation>已于 %3 自然冷却至 %1 %2。</translation>
    </message>
    <message>
        <source>The end of its free cooling to %1 %2 is not in the record.</source>
        <translation>记录中没有自然冷却至 %1 %2 的终点。</translation>
    </message>
    <message>
        <source>Alarms during the run: %1. The appendix lists them.</source>
        <translation>运行期间的报警：%1。详见附录。</translation>
    </message>
    <message>
        <source>Its batch, operator or tolerance has been changed. The appendix has the earlier ones.</source>
        <translation>其批号、操作员或容差曾被更改。附录列有先前的内容。</translation>
    </message>
    <message>
        <source>Fired by</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Issued by Rampsoak at %1. The values are the controller&apos;s own readings, and it claims compliance with no standard.</source>
        <translation>由 Rampsoak 于 %1 签发。数值为控制器自身的读数，本文件不声称符合任何标准。</translation>
    </message>
    <message>
        <source>It has more than %1 million pixels.</source>
        <translation>它超过 %1 百万像素。</translation>
    </message>
    <message>
        <source>It is not a picture that can be read.</source>
        <translation>它不是可读取的图片。</translation>
    </message>
    <message>
        <source>Use PNG, JPEG or SVG.</source>
        <translation>请使用 PNG、JPEG 或 SVG。</translation>
    </message>
    <message>
        <source>Appendix to run %1: %2</source>
        <translation>运行 %1 的附录：%2</translation>
    </message>
    <message>
        <source>Changes of its labels</source>
        <translation>标签的更改</translation>
    </message>
    <message>
        <source>This changes settings that all of the station&apos;s programs share.</source>
        <translation>这会更改该站所有程序共用的设置。</translation>
    </message>
    <message>
        <source>Waiting, repeats and end</source>
        <translation>等待、循环与结束</translation>
    </message>
    <message>
        <source>A controller has one of each for all of its programs. A download sets what is ticked here, and shows what that changes. The rest stays as the station has it.</source>
        <translation>控制器的所有程序共用这几项设置。下载会设置此处勾选的项目，并显示因此改变的内容。其余保持站点原有的设置。</translation>
    </message>
    <message>
        <source>no waiting</source>
        <translation>不等待</translation>
    </message>
    <message>
        <source>the heat goes off</source>
        <translation>停止加热</translation>
    </message>
    <message>
        <source>the last SV is held</source>
        <translation>保持最后的 SV</translation>
    </message>
    <message>
        <source>Soaks &amp;wait until PV is within</source>
        <translation>恒温等待 PV 进入此范围(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Times that it runs</source>
        <translation>运行次数(&amp;T)</translation>
    </message>
    <message>
        <source>At its &amp;end</source>
        <translation>结束时(&amp;E)</translation>
    </message>
    <message>
        <source>To end with free cooling, add a last step of that kind.</source>
        <translation>若要以自然冷却结束，请在最后加上这种步骤。</translation>
    </message>
    <message>
        <source>The controller has its steps already, in %1.</source>
        <translation>控制器的%1中已有这些步骤。</translation>
    </message>
    <message>
        <source>It is downloaded into %1, and verified.</source>
        <translation>它将下载到%1并加以验证。</translation>
    </message>
    <message>
        <source>It replaces the group in %1, of which Rampsoak knows no name.</source>
        <translation>它将取代%1中的组别，Rampsoak 不知道该组别的名称。</translation>
    </message>
    <message>
        <source>It is downloaded into %1 in place of %2, and verified.</source>
        <translation>它将下载到%1以取代 %2，并加以验证。</translation>
    </message>
    <message>
        <source>Fire %1 in %2?</source>
        <translation>要在 %2 中烧制 %1 吗？</translation>
    </message>
    <message>
        <source>It goes up to %1 %2.</source>
        <translation>最高到 %1 %2。</translation>
    </message>
    <message>
        <source>The recipe is downloaded and verified.</source>
        <translation>配方已下载并验证。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>%1 (%2 %3, %4)</source>
        <translation>%1（%2 %3，%4）</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>范例：%1</translation>
    </message>
    <message>
        <source>Cooling freely to %1 %2</source>
        <translation>正自然冷却至 %1 %2</translation>
    </message>
    <message>
        <source>Adding time</source>
        <translation>正在加时</translation>
    </message>
    <message>
        <source>Add %1 to the running step of %2?</source>
        <translation>要为 %2 运行中的步骤增加 %1 吗？</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>增加 %1</translation>
    </message>
    <message>
        <source>Skipping</source>
        <translation>正在跳过</translation>
    </message>
    <message>
        <source>Skip the running step of %1?</source>
        <translation>要跳过 %1 运行中的步骤吗？</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>No batch is given.</source>
        <translation>未填批号。</translation>
    </message>
    <message>
        <source>The batch is %1.</source>
        <translation>批号为 %1。</translation>
    </message>
    <message>
        <source>No operator is given.</source>
        <translation>未填操作员。</translation>
    </message>
    <message>
        <source>The operator is %1.</source>
        <translation>操作员为 %1。</translation>
    </message>
    <message>
        <source>Letterhead</source>
        <translation>信头</translation>
    </message>
    <message>
        <source>&amp;Company</source>
        <translation>公司(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>地址(&amp;A)</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>选择(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>These head every certificate that is saved from now on.</source>
        <translation>此后保存的每份证明书都以这些内容为信头。</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>图片 (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>The letterhead is saved.</source>
        <translation>信头已保存。</translation>
    </message>
    <message>
        <source>no batch</source>
        <translation>无批号</translation>
    </message>
    <message>
        <source>batch %1</source>
        <translation>批号 %1</translation>
    </message>
    <message>
        <source>Reading the run</source>
        <translation>正在读取运行记录</translation>
    </message>
    <message>
        <source>Labels of run %1</source>
        <translation>运行 %1 的标签</translation>
    </message>
    <message>
        <source>Started %1, %2.</source>
        <translation>开始于 %1，%2。</translation>
    </message>
    <message>
        <source>This run is over, and is on record as batch %1.</source>
        <translation>这次运行已结束，记录的批号为 %1。</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批号(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>操作员(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>备注(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Tolerance</source>
        <translation>容差(&amp;T)</translation>
    </message>
    <message>
        <source>Each change is logged with the old and the new text, and the certificate&apos;s appendix lists it.</source>
        <translation>每次更改都会连同新旧内容记入日志，并列在证明书的附录中。</translation>
    </message>
    <message>
        <source>Saving the labels</source>
        <translation>正在保存标签</translation>
    </message>
    <message>
        <source>The labels of run %1 are saved.</source>
        <translation>运行 %1 的标签已保存。</translation>
    </message>
    <message>
        <source>Save the certificate of run %1</source>
        <translation>保存运行 %1 的证明书</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Saved as %1. It names no company: give yours under Letterhead, on the Runs page.</source>
        <translation>已保存为 %1。其中没有公司名称：请在“运行记录”页的“信头”中填写。</translation>
    </message>
    <message>
        <source>%1 of %2 stations live</source>
        <translation>%2 个站点中 %1 个在线</translation>
    </message>
    <message>
        <source>It uses Qt %1, QCustomPlot, QCoro, QuaZip, cminpack and libmosquitto. Its icons are Lucide&apos;s, under the ISC licence. The Chinese texts are model-made.</source>
        <translation>本软件使用 Qt %1、QCustomPlot、QCoro、QuaZip、cminpack 和 libmosquitto。图标来自 Lucide，采 ISC 许可。中文文字由模型产生。</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>the page of a station</comment>
        <translation>烧制</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Settings and diagnostics</source>
        <translation>设置与诊断</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>图片 (*.png)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>导出趋势</translation>
    </message>
    <message>
        <source>Saved %1 rows from between the cursors as %2.</source>
        <translation>已将光标之间的 %1 行保存为 %2。</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Waiting for PV to come to %1</source>
        <translation>等待 PV 到达 %1</translation>
    </message>
    <message>
        <source>It has several stations: %1.</source>
        <translation>其中有多个站点：%1。</translation>
    </message>
    <message>
        <source>Choose one with --station and --bus.</source>
        <translation>请用 --station 和 --bus 选择一个。</translation>
    </message>
    <message>
        <source>Name the furnace&apos;s file with -o.</source>
        <translation>请用 -o 指定炉子的文件。</translation>
    </message>
    <message>
        <source>The log says that it is in %1.</source>
        <translation>该记录标明其单位为 %1。</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>实际用时</translation>
    </message>
    <message>
        <source>Below SV</source>
        <translation>低于 SV</translation>
    </message>
    <message>
        <source>Above SV</source>
        <translation>高于 SV</translation>
    </message>
    <message>
        <source>At temperature</source>
        <translation>在温时间</translation>
    </message>
    <message>
        <source>That would overwrite the log.</source>
        <translation>这会覆写该记录。</translation>
    </message>
    <message>
        <source>It begins warm, so the walls&apos; temperature is estimated from its first eighth.</source>
        <translation>记录开始时炉子是热的，因此炉壁温度由记录的前八分之一估计。</translation>
    </message>
    <message>
        <source>Driven by the logged output, the model is off by %1 RMS, and by %2 at worst.</source>
        <translation>以记录的输出驱动时，模型的均方根误差为 %1，最大误差为 %2。</translation>
    </message>
    <message>
        <source>The log shows %1 % of the heating power that was learned. A heavier load also lowers that.</source>
        <translation>该记录显示的加热功率为学习值的 %1 %。装载较重也会使它降低。</translation>
    </message>
    <message>
        <source>The recipe is saved as %1, with any ramp that is too fast slowed.</source>
        <translation>配方已保存为 %1，其中过快的升降温已放慢。</translation>
    </message>
    <message>
        <source>Nothing was written. While LSP, USP and the input stay as they were, &quot;set %1&quot; writes it, and &quot;set %2&quot; goes back.</source>
        <translation>未写入任何内容。只要 LSP、USP 和输入类型不变，&quot;set %1&quot; 即可写入，&quot;set %2&quot; 可改回。</translation>
    </message>
    <message>
        <source>%1 has not been learned.</source>
        <translation>%1 尚未学习。</translation>
    </message>
    <message>
        <source>Record a firing, or run &quot;furnace learn&quot;.</source>
        <translation>请记录一次烧制，或执行 &quot;furnace learn&quot;。</translation>
    </message>
    <message>
        <source>At %1 %4 it heats at up to %2 %4/h, and cools at up to %3 %4/h.</source>
        <translation>在 %1 %4 时，升温最快 %2 %4/h，降温最快 %3 %4/h。</translation>
    </message>
    <message>
        <source>Run %1 shows %2 % of the learned power.</source>
        <translation>运行 %1 显示的功率为学习值的 %2 %。</translation>
    </message>
    <message>
        <source>Expected on or off, not %1.</source>
        <translation>应为 on 或 off，而不是 %1。</translation>
    </message>
    <message>
        <source>The program is not stopped, and the furnace goes on. Stop it on the controller&apos;s panel.</source>
        <translation>程序未停止，炉子仍在运行。请在控制器面板上停止它。</translation>
    </message>
    <message>
        <source>less heating power</source>
        <translation>加热功率下降</translation>
    </message>
    <message>
        <source>Run %1 shows %2 % of the heating power that was learned. The elements may be wearing out, but a heavier load or a lower mains voltage looks the same.</source>
        <translation>运行 %1 显示的加热功率为学习值的 %2 %。加热元件可能正在老化，但装载较重或市电电压较低也会有相同表现。</translation>
    </message>
    <message>
        <source>Advised: band %1, integral %2 s, derivative %3 s.</source>
        <translation>建议：比例带 %1，积分 %2 s，微分 %3 s。</translation>
    </message>
    <message>
        <source>The present tuning is expected to do about as well, so keep it.</source>
        <translation>预计目前的 PID 效果相当，请维持不变。</translation>
    </message>
    <message>
        <source>The overshoot would go from %1 to %2 %3, and the summed error to %4 %.</source>
        <translation>超调将由 %1 变为 %2 %3，累计误差变为 %4 %。</translation>
    </message>
    <message>
        <source>By this controller&apos;s history, that is P1 = %1 %.</source>
        <translation>依此控制器的历史数据，即 P1 = %1 %。</translation>
    </message>
    <message>
        <source>No P1 is given, as no recorded run shows how many degrees 1 % of it is.</source>
        <translation>不提供 P1，因为没有运行记录能显示其 1 % 是多少度。</translation>
    </message>
    <message>
        <source>PV is not expected to come within the wait band of %1, so the program would wait here for ever.</source>
        <translation>预计 PV 不会进入 %1 的等待区，因此程序会在此永远等待。</translation>
    </message>
    <message>
        <source>The soak is expected to get %1 of its %2 within the tolerance.</source>
        <translation>预计恒温的 %2 中只有 %1 在容差内。</translation>
    </message>
    <message>
        <source>The furnace cannot heat this fast: PV is expected to fall %1 behind.</source>
        <translation>炉子无法升温这么快：预计 PV 将落后 %1。</translation>
    </message>
    <message>
        <source>The furnace cannot cool this fast: PV is expected to stay up to %1 above SV.</source>
        <translation>炉子无法降温这么快：预计 PV 最多高出 SV %1。</translation>
    </message>
    <message>
        <source>The prediction is not to be trusted.</source>
        <translation>此预测不可信。</translation>
    </message>
    <message>
        <source>Uncertain: %1</source>
        <translation>不确定：%1</translation>
    </message>
    <message>
        <source>about %1 kWh, costing %2 %3</source>
        <translation>约 %1 kWh，费用 %2 %3</translation>
    </message>
    <message>
        <source>about %1 kWh</source>
        <translation>约 %1 kWh</translation>
    </message>
    <message>
        <source>about cone %1 (an estimate)</source>
        <translation>约 %1 号测温锥（估计值）</translation>
    </message>
    <message>
        <source>Predicted: it never gets past step %1</source>
        <translation>预测：永远无法通过步骤 %1</translation>
    </message>
    <message>
        <source>of which %1 waiting for PV</source>
        <translation>其中 %1 在等待 PV</translation>
    </message>
    <message>
        <source>then %1 of free cooling</source>
        <translation>之后自然冷却 %1</translation>
    </message>
    <message>
        <source>Predicted: %1</source>
        <translation>预测：%1</translation>
    </message>
    <message>
        <source>Predicted, but not to be trusted: %1</source>
        <translation>预测（不可信）：%1</translation>
    </message>
    <message>
        <source>Fitting the furnace</source>
        <translation>正在拟合炉子</translation>
    </message>
    <message>
        <source>The model fits this furnace poorly: it is off by %1 RMS.</source>
        <translation>模型与此炉子拟合不佳：均方根误差为 %1。</translation>
    </message>
    <message>
        <source>The model fits this furnace poorly: %1 changes of PV had to be left out.</source>
        <translation>模型与此炉子拟合不佳：有 %1 处 PV 变化不得不排除。</translation>
    </message>
    <message>
        <source>The readings lie %1 apart, which hides how the furnace answers.</source>
        <translation>读数间隔为 %1，看不出炉子的反应。</translation>
    </message>
    <message>
        <source>It was learned from %1 between %2 and %3, and is off by %4 RMS there.</source>
        <translation>学习所用数据共 %1，介于 %2 与 %3 之间，其均方根误差为 %4。</translation>
    </message>
    <message>
        <source>Disturbances left out, such as an opened door: %1.</source>
        <translation>已排除的扰动（例如开炉门）：%1。</translation>
    </message>
    <message>
        <source>Readings of a faulty sensor left out: %1.</source>
        <translation>已排除的传感器故障读数：%1。</translation>
    </message>
    <message>
        <source>The output goes below 0, as on a heat/cool unit, which the model does not cover.</source>
        <translation>输出低于 0，如同加热/冷却机型，模型不涵盖这种情况。</translation>
    </message>
    <message>
        <source>The output goes above 100 %.</source>
        <translation>输出高于 100 %。</translation>
    </message>
    <message>
        <source>Give it in % of full power.</source>
        <translation>请以满功率的 % 给出。</translation>
    </message>
    <message>
        <source>There is no firing in it: that takes at least %1 readings, in which the output is on and PV moves by %2 °C.</source>
        <translation>其中没有烧制过程：至少需要 %1 个读数，其间有输出且 PV 变化达 %2 °C。</translation>
    </message>
    <message>
        <source>The output cools, which the model does not cover.</source>
        <translation>该输出用于冷却，模型不涵盖这种情况。</translation>
    </message>
    <message>
        <source>The output does not explain PV, so nothing was learned.</source>
        <translation>输出无法解释 PV，因此没有学到任何内容。</translation>
    </message>
    <message>
        <source>The model covers a furnace with one heating output, and no cooler or valve.</source>
        <translation>模型只涵盖有一路加热输出、没有冷却器或阀门的炉子。</translation>
    </message>
    <message>
        <source>The recipe goes up to %1, and the furnace has been seen only up to %2.</source>
        <translation>配方最高到 %1，而此炉子只被观察到 %2。</translation>
    </message>
    <message>
        <source>The firing begins at %1, and the furnace has been seen only from %2 upwards.</source>
        <translation>烧制从 %1 开始，而此炉子只在 %2 以上被观察过。</translation>
    </message>
    <message>
        <source>Only the first %1 days are predicted.</source>
        <translation>只预测前 %1 天。</translation>
    </message>
    <message>
        <source>The program ended early, in %1 with %2 left, and Rampsoak did not stop it. Check the power and the load.</source>
        <translation>程序提前结束，当时在%1，尚余 %2，且不是由 Rampsoak 停止的。请检查电源与炉内工件。</translation>
    </message>
    <message>
        <source>The program ended early while contact was lost. It was last seen in %1 with %2 left. Check the power and the load.</source>
        <translation>程序在失去联系期间提前结束。最后一次看到它在%1，尚余 %2。请检查电源与炉内工件。</translation>
    </message>
    <message>
        <source>The column %1 is read, and %2 is not. Use --columns for another choice.</source>
        <translation>读取列 %1，不读取 %2。要另行选择请用 --columns。</translation>
    </message>
    <message>
        <source>%1 does not name a log&apos;s columns.</source>
        <translation>%1 没有指明记录的各列。</translation>
    </message>
    <message>
        <source>No heading names a time, a temperature and an output.</source>
        <translation>没有任何标题同时标明时间、温度和输出。</translation>
    </message>
    <message>
        <source>Head the columns like seconds,pv,sv,mv, or name them with --columns.</source>
        <translation>请将标题写成 seconds,pv,sv,mv，或用 --columns 指明。</translation>
    </message>
    <message>
        <source>Another station begins here, and a log is of one furnace.</source>
        <translation>这里开始是另一个站点，而一份记录只能属于一台炉子。</translation>
    </message>
    <message>
        <source>Choose one with --station, or export just that one.</source>
        <translation>请用 --station 选择一个，或只导出该站点。</translation>
    </message>
    <message>
        <source>It has more cells than the heading.</source>
        <translation>它的单元格比标题多。</translation>
    </message>
    <message>
        <source>A cooling output or a valve is at work, which the model does not cover.</source>
        <translation>有冷却输出或阀门在动作，模型不涵盖这种情况。</translation>
    </message>
    <message>
        <source>A log may have %1 rows at most.</source>
        <translation>一份记录最多 %1 行。</translation>
    </message>
    <message>
        <source>No row has a time, a temperature and an output.</source>
        <translation>没有任何一行同时有时间、温度和输出。</translation>
    </message>
    <message>
        <source>Its times have no unit, and lie too close for seconds.</source>
        <translation>其时间没有单位，而以秒计又过于密集。</translation>
    </message>
    <message>
        <source>Add --times s, min or h.</source>
        <translation>请加上 --times s、min 或 h。</translation>
    </message>
    <message>
        <source>Its times are taken as seconds. Use --times if they are not.</source>
        <translation>其时间按秒处理。若不是，请用 --times。</translation>
    </message>
    <message>
        <source>Its temperatures are taken as %1. Use --from-unit if they are not.</source>
        <translation>其温度按 %1 处理。若不是，请用 --from-unit。</translation>
    </message>
    <message>
        <source>Its output never exceeds 1, which is taken as full power.</source>
        <translation>其输出从未超过 1，因此将 1 视为满功率。</translation>
    </message>
    <message>
        <source>This is a workbook or an archive.</source>
        <translation>这是工作簿或压缩包。</translation>
    </message>
    <message>
        <source>Save the log as CSV.</source>
        <translation>请将记录另存为 CSV。</translation>
    </message>
    <message>
        <source>%1 is not a time.</source>
        <translation>%1 不是时间。</translation>
    </message>
    <message>
        <source>Its times could be hours and minutes, or minutes and seconds.</source>
        <translation>其时间可能是时和分，也可能是分和秒。</translation>
    </message>
    <message>
        <source>Add --times h:mm or --times m:ss.</source>
        <translation>请加上 --times h:mm 或 --times m:ss。</translation>
    </message>
    <message>
        <source>Energy by the output: %1.</source>
        <translation>依输出计算的电量：%1。</translation>
    </message>
    <message>
        <source>Heatwork as planned: %1. As fired: %2.</source>
        <translation>计划的热功：%1。实际烧制：%2。</translation>
    </message>
    <message>
        <source>The record does not cover the whole firing.</source>
        <translation>记录未涵盖整次烧制。</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>正在读取历史数据</translation>
    </message>
    <message>
        <source>Step %1 is a soak. Its time goes into reaching %2 %3, so the load may get no soak at all.</source>
        <translation>步骤 %1 是恒温。其时间会用于到达 %2 %3，因此工件可能完全得不到恒温。</translation>
    </message>
    <message>
        <source>A firing shows less power than was learned, by</source>
        <translation>烧制显示的功率比学习值低</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet.</source>
        <translation>尚无任何记录。</translation>
    </message>
    <message>
        <source>Energy and cones</source>
        <translation>电量与测温锥</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Rated &amp;power, kW</source>
        <translation>额定功率，kW(&amp;P)</translation>
    </message>
    <message>
        <source>P&amp;rice of a kWh</source>
        <translation>每 kWh 的价格(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;urrency</source>
        <translation>货币(&amp;U)</translation>
    </message>
    <message>
        <source>Show the heatwork as an estimated &amp;cone</source>
        <translation>以估计的测温锥号显示热功(&amp;C)</translation>
    </message>
    <message>
        <source>Its output moves a &amp;valve, so it is not to be learned</source>
        <translation>其输出驱动阀门，因此不学习(&amp;V)</translation>
    </message>
    <message>
        <source>Energy is the rated power times the output, and is not measured. No register tells of a valve drive.</source>
        <translation>电量是额定功率乘以输出，并非实测。没有任何寄存器能表明是否为阀门驱动。</translation>
    </message>
    <message>
        <source>Output set by hand</source>
        <translation>手动设置输出</translation>
    </message>
    <message>
        <source>With no waiting, it would finish</source>
        <translation>若不等待，将结束于</translation>
    </message>
    <message>
        <source>By the learned furnace, PV will never come within the wait band in step %1.</source>
        <translation>依学习到的炉子，PV 在步骤 %1 永远不会进入等待区。</translation>
    </message>
    <message>
        <source>The finishing time allows %1 more of waiting for PV, by the learned furnace.</source>
        <translation>依学习到的炉子，结束时间已计入还需等待 PV 的 %1。</translation>
    </message>
    <message>
        <source>%1, but PV is %2 %3 above</source>
        <translation>%1，但 PV 高出 %2 %3</translation>
    </message>
    <message>
        <source>%1, but PV is %2 %3 below</source>
        <translation>%1，但 PV 低了 %2 %3</translation>
    </message>
    <message>
        <source>outside the tolerance</source>
        <translation>超出容差</translation>
    </message>
    <message>
        <source>Run %1, at %2× speed</source>
        <translation>运行 %1，%2 倍速</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>predicted PV</source>
        <translation>预测的 PV</translation>
    </message>
    <message>
        <source>predicted PV, not to be trusted</source>
        <translation>预测的 PV，不可信</translation>
    </message>
    <message>
        <source>cannot follow</source>
        <translation>无法跟随</translation>
    </message>
    <message>
        <source>Finished at %1</source>
        <translation>已于 %1 结束</translation>
    </message>
    <message>
        <source>Stopped early, at %1</source>
        <translation>已于 %1 提前停止</translation>
    </message>
    <message>
        <source>The history does not show how the controller is tuned, so the prediction takes it to be tuned as advised.</source>
        <translation>历史数据无法显示控制器的 PID，因此预测假定它已按建议设置。</translation>
    </message>
    <message>
        <source>The column %1 is not in %.</source>
        <translation>列 %1 的单位不是 %。</translation>
    </message>
    <message>
        <source>Cells that are no number were left out: %1, the first in line %2.</source>
        <translation>已略过不是数字的单元格：%1 个，第一个在第 %2 行。</translation>
    </message>
    <message>
        <source>With its waiting for PV, the run is expected to last %1.</source>
        <translation>计入等待 PV 的时间，预计本次运行历时 %1。</translation>
    </message>
    <message>
        <source>Sign in with --user NAME.</source>
        <translation>请用 --user NAME 登录。</translation>
    </message>
    <message>
        <source>Standard input has no line for: %1</source>
        <translation>标准输入中没有对应的一行：%1</translation>
    </message>
    <message>
        <source>Let it start heating by itself then?</source>
        <translation>届时让它自行开始加热？</translation>
    </message>
    <message>
        <source>&quot;plans cancel&quot; or a stop cancels that.</source>
        <translation>“plans cancel”或停止指令可将其取消。</translation>
    </message>
    <message>
        <source>Where users are set up:
  --user NAME              Sign in. The password is RAMPSOAK_PASSWORD, or else is asked for.
</source>
        <translation>已设置用户时：
  --user NAME              登录。密码取自 RAMPSOAK_PASSWORD，否则会询问。
</translation>
    </message>
    <message>
        <source>Give --at or --finish-by, not both.</source>
        <translation>请提供 --at 或 --finish-by，不可两者并用。</translation>
    </message>
    <message>
        <source>planned by %1</source>
        <translation>由 %1 预约</translation>
    </message>
    <message>
        <source>No start is planned.</source>
        <translation>没有预约启动。</translation>
    </message>
    <message>
        <source>Give --station, or --all.</source>
        <translation>请提供 --station 或 --all。</translation>
    </message>
    <message>
        <source>&quot;plans&quot; lists them.</source>
        <translation>“plans”会列出它们。</translation>
    </message>
    <message>
        <source>Its start is no longer pending, and may have been made.</source>
        <translation>其启动已不在等待中，可能已经执行。</translation>
    </message>
    <message>
        <source>%1: the start planned for %2 is cancelled.</source>
        <translation>%1：预约于 %2 的启动已取消。</translation>
    </message>
    <message>
        <source>Nothing was given.</source>
        <translation>没有输入任何内容。</translation>
    </message>
    <message>
        <source>To remove a secret, add --forget.</source>
        <translation>要移除机密，请加上 --forget。</translation>
    </message>
    <message>
        <source>The settings of the alerts were changed.</source>
        <translation>通知的设置已变更。</translation>
    </message>
    <message>
        <source>(saved)</source>
        <translation>（已保存）</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（无）</translation>
    </message>
    <message>
        <source>Neither email nor a webhook nor a heartbeat is turned on.</source>
        <translation>电子邮件、Webhook 与心跳都未开启。</translation>
    </message>
    <message>
        <source>No engine records into %1, so nothing is sent until one does.</source>
        <translation>没有引擎在记录到 %1，因此在有引擎之前不会发送任何内容。</translation>
    </message>
    <message>
        <source>Each server took the test. Check that it arrives.</source>
        <translation>各服务器都已接受测试。请确认是否收到。</translation>
    </message>
    <message>
        <source>The status page has a new link.</source>
        <translation>状态页有了新的链接。</translation>
    </message>
    <message>
        <source>The settings of the status page were changed.</source>
        <translation>状态页的设置已变更。</translation>
    </message>
    <message>
        <source>No engine records into %1, so the page is not served until one does.</source>
        <translation>没有引擎在记录到 %1，因此在有引擎之前不会提供状态页。</translation>
    </message>
    <message>
        <source>The planned start is cancelled.</source>
        <translation>预约启动已取消。</translation>
    </message>
    <message>
        <source>No users are set up in %1.</source>
        <translation>%1 中没有设置用户。</translation>
    </message>
    <message>
        <source>Leave out --user, or give --data-dir.</source>
        <translation>请省略 --user，或提供 --data-dir。</translation>
    </message>
    <message>
        <source>Password of %1:</source>
        <translation>%1 的密码：</translation>
    </message>
    <message>
        <source>Expected viewer, operator or engineer, not %1.</source>
        <translation>应为 viewer、operator 或 engineer，而不是 %1。</translation>
    </message>
    <message>
        <source>New password of %1:</source>
        <translation>%1 的新密码：</translation>
    </message>
    <message>
        <source>Once more:</source>
        <translation>再输入一次：</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>两次输入的密码不同。</translation>
    </message>
    <message>
        <source>Remove all users, so that everybody may do everything?</source>
        <translation>移除所有用户，让任何人都能做任何事？</translation>
    </message>
    <message>
        <source>The first user must be an engineer, who can then add the others.</source>
        <translation>第一位用户必须是工程师，之后由其添加其他人。</translation>
    </message>
    <message>
        <source>Somebody else has changed the users meanwhile.</source>
        <translation>这段期间已有别人变更了用户。</translation>
    </message>
    <message>
        <source>No users are set up, so everybody may do everything.</source>
        <translation>没有设置用户，因此任何人都能做任何事。</translation>
    </message>
    <message>
        <source>From now on, whoever is not signed in can only watch and stop. Commands sign in with --user.</source>
        <translation>从现在起，未登录的人只能查看与停止。指令用 --user 登录。</translation>
    </message>
    <message>
        <source>Until that is mended, nobody can sign in.</source>
        <translation>在修复之前，没有人能登录。</translation>
    </message>
    <message>
        <source>Too many others are signing in.</source>
        <translation>同时登录的人太多。</translation>
    </message>
    <message>
        <source>There is no user of that name.</source>
        <translation>没有这个名称的用户。</translation>
    </message>
    <message>
        <source>The password of %1 was wrong %2 times in a row.</source>
        <translation>%1 的密码已连续错误 %2 次。</translation>
    </message>
    <message>
        <source>Try again in %1 s.</source>
        <translation>请在 %1 秒后再试。</translation>
    </message>
    <message>
        <source>That is not the password of %1.</source>
        <translation>这不是 %1 的密码。</translation>
    </message>
    <message>
        <source>There is too little memory to hash the password.</source>
        <translation>内存不足，无法计算密码的哈希值。</translation>
    </message>
    <message>
        <source>A password has from %1 to %2 characters.</source>
        <translation>密码长度为 %1 至 %2 个字符。</translation>
    </message>
    <message>
        <source>The idle time is from 0 to %1 minutes.</source>
        <translation>空闲时间为 0 至 %1 分钟。</translation>
    </message>
    <message>
        <source>One of the users must be an engineer, or nobody could change them.</source>
        <translation>用户中必须有一位工程师，否则没有人能变更用户。</translation>
    </message>
    <message>
        <source>There is no user %1.</source>
        <translation>没有用户 %1。</translation>
    </message>
    <message>
        <source>An idle window signs its user out after %1 min.</source>
        <translation>窗口空闲 %1 分钟后会让用户退出登录。</translation>
    </message>
    <message>
        <source>An idle window stays signed in.</source>
        <translation>窗口空闲时保持登录。</translation>
    </message>
    <message>
        <source>A name has from 1 to %1 printable characters.</source>
        <translation>名称为 1 至 %1 个可显示的字符。</translation>
    </message>
    <message>
        <source>There is a user %1 already.</source>
        <translation>已有用户 %1。</translation>
    </message>
    <message>
        <source>There can be at most %1 users.</source>
        <translation>最多只能有 %1 位用户。</translation>
    </message>
    <message>
        <source>%1 may now sign in as %2.</source>
        <translation>%1 现在可以用%2身分登录。</translation>
    </message>
    <message>
        <source>%1 has a new password.</source>
        <translation>%1 有了新密码。</translation>
    </message>
    <message>
        <source>%1 can no longer sign in.</source>
        <translation>%1 不能再登录。</translation>
    </message>
    <message>
        <source>The settings of the alerts cannot be used. %1</source>
        <translation>通知的设置无法使用。%1</translation>
    </message>
    <message>
        <source>Its certificate could not be made. Try it on the Runs page.</source>
        <translation>无法产生其证明书。请到运行记录页再试。</translation>
    </message>
    <message>
        <source>Alerts cannot be sent by email. They wait, and are tried again.</source>
        <translation>无法用电子邮件发送通知。通知会保留并重试。</translation>
    </message>
    <message>
        <source>Alerts cannot be sent to the webhook. They wait, and are tried again.</source>
        <translation>无法向 Webhook 发送通知。通知会保留并重试。</translation>
    </message>
    <message>
        <source>The heartbeat cannot be sent, so its monitor will take this PC for dead.</source>
        <translation>无法发送心跳，因此监控服务会认为这台计算机已停机。</translation>
    </message>
    <message>
        <source>Not acknowledged: %1</source>
        <translation>尚未确认：%1</translation>
    </message>
    <message>
        <source>This is repeated every %1 min until it is acknowledged at the PC.</source>
        <translation>此通知每 %1 分钟重复一次，直到有人在计算机上确认。</translation>
    </message>
    <message>
        <source>Over by now: %1</source>
        <translation>现已解除：%1</translation>
    </message>
    <message>
        <source>%1 alarms. %2</source>
        <translation>%1 个报警。%2</translation>
    </message>
    <message>
        <source>Acknowledged by %1.</source>
        <translation>已由 %1 确认。</translation>
    </message>
    <message>
        <source>And %1 more, which the Alarms page lists.</source>
        <translation>另有 %1 个，列于报警页。</translation>
    </message>
    <message>
        <source>%1 is cool enough to open</source>
        <translation>%1 已冷却到可以开炉</translation>
    </message>
    <message>
        <source>At %1, after run %2, the heat is off and PV is %3 %5, where the limit is %4 %5.</source>
        <translation>%1，运行 %2 之后：加热已关闭，PV 为 %3 %5，限值为 %4 %5。</translation>
    </message>
    <message>
        <source>That is the sensor&apos;s temperature. The load may be hotter.</source>
        <translation>这是传感器的温度。工件可能更热。</translation>
    </message>
    <message>
        <source>%1 has finished: %2</source>
        <translation>%1 已完成：%2</translation>
    </message>
    <message>
        <source>%1 is no longer running (%2): %3</source>
        <translation>%1 已不在运行（%2）：%3</translation>
    </message>
    <message>
        <source>Run %1 was last seen at %2, after %3.</source>
        <translation>运行 %1 最后一次见于 %2，历时 %3。</translation>
    </message>
    <message>
        <source>Run %1 ended at %2, after %3.</source>
        <translation>运行 %1 结束于 %2，历时 %3。</translation>
    </message>
    <message>
        <source>The heat stays on at the last SV (END 1).</source>
        <translation>加热仍保持在最后的 SV（END 1）。</translation>
    </message>
    <message>
        <source>Run %1 has ended</source>
        <translation>运行 %1 已结束</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>模拟：%1</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted (%2).</source>
        <translation>%1 的证书不受信任（%2）。</translation>
    </message>
    <message>
        <source>No encrypted connection to %1 came about.</source>
        <translation>未能与 %1 建立加密连接。</translation>
    </message>
    <message>
        <source>Check the port, and the kind of encryption.</source>
        <translation>请检查端口与加密方式。</translation>
    </message>
    <message>
        <source>Check the user and the password, or the token.</source>
        <translation>请检查用户与密码，或令牌。</translation>
    </message>
    <message>
        <source>%1 cannot be reached (%2).</source>
        <translation>无法连接到 %1（%2）。</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>电子邮件</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Heartbeat</source>
        <translation>心跳</translation>
    </message>
    <message>
        <source>The server did not take its certificate, which is on the Runs page.</source>
        <translation>服务器未接受其证明书；证明书在运行记录页。</translation>
    </message>
    <message>
        <source>Test of the alerts</source>
        <translation>通知测试</translation>
    </message>
    <message>
        <source>This is a test. Alerts from Rampsoak will come this way.</source>
        <translation>这是测试。Rampsoak 的通知会经由此途径送达。</translation>
    </message>
    <message>
        <source>The server took the test.</source>
        <translation>服务器已接受测试。</translation>
    </message>
    <message>
        <source>%1 is not the name of a mail server.</source>
        <translation>%1 不是邮件服务器的名称。</translation>
    </message>
    <message>
        <source>Write it like smtp.example.com, with no port.</source>
        <translation>请写成 smtp.example.com 的形式，不含端口。</translation>
    </message>
    <message>
        <source>Email needs from 1 to %1 recipients.</source>
        <translation>电子邮件需要 1 至 %1 位收件人。</translation>
    </message>
    <message>
        <source>Email needs a sender&apos;s address.</source>
        <translation>电子邮件需要发件人地址。</translation>
    </message>
    <message>
        <source>%1 is not an email address.</source>
        <translation>%1 不是电子邮件地址。</translation>
    </message>
    <message>
        <source>Write it like shop@example.com, with no name.</source>
        <translation>请写成 shop@example.com 的形式，不含姓名。</translation>
    </message>
    <message>
        <source>The mail password is never sent over the network unencrypted.</source>
        <translation>邮件密码绝不会未经加密就在网络上发送。</translation>
    </message>
    <message>
        <source>Choose STARTTLS or TLS, or leave out the user.</source>
        <translation>请选择 STARTTLS 或 TLS，或不填用户。</translation>
    </message>
    <message>
        <source>The secrets are: %1.</source>
        <translation>机密有：%1。</translation>
    </message>
    <message>
        <source>%1 must be one line of at most %2 characters.</source>
        <translation>%1 必须是一行，最多 %2 个字符。</translation>
    </message>
    <message>
        <source>%1 must be an address that begins with https:// or http://.</source>
        <translation>%1 必须是以 https:// 或 http:// 开头的地址。</translation>
    </message>
    <message>
        <source>%1 is a secret, and other users can see a command&apos;s arguments.</source>
        <translation>%1 是机密，而其他用户看得到指令的参数。</translation>
    </message>
    <message>
        <source>Give it with &quot;alerts secret %1&quot;.</source>
        <translation>请用“alerts secret %1”提供。</translation>
    </message>
    <message>
        <source>The webhook needs its address first, the secret webhook.url.</source>
        <translation>Webhook 需要先有地址，即机密 webhook.url。</translation>
    </message>
    <message>
        <source>The heartbeat needs its address first, the secret heartbeat.url.</source>
        <translation>心跳需要先有地址，即机密 heartbeat.url。</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>无法读取 %1。</translation>
    </message>
    <message>
        <source>Check who may read it, or delete it and give the secrets again.</source>
        <translation>请检查其读取权限，或将它删除后重新提供机密。</translation>
    </message>
    <message>
        <source>viewer</source>
        <translation>查看者</translation>
    </message>
    <message>
        <source>operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>engineer</source>
        <translation>工程师</translation>
    </message>
    <message>
        <source>Only an engineer may do that.</source>
        <translation>只有工程师可以这么做。</translation>
    </message>
    <message>
        <source>Only an operator or an engineer may do that.</source>
        <translation>只有操作员或工程师可以这么做。</translation>
    </message>
    <message>
        <source>Nobody is signed in.</source>
        <translation>目前没有人登录。</translation>
    </message>
    <message>
        <source>%1 is signed in as %2.</source>
        <translation>%1 以%2身分登录中。</translation>
    </message>
    <message>
        <source>%1 has no time of day.</source>
        <translation>%1 没有时刻。</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>没有设置 %1。</translation>
    </message>
    <message>
        <source>%1 needs a value, as in %1=…</source>
        <translation>%1 需要一个值，例如 %1=…</translation>
    </message>
    <message>
        <source>A sign-in failed. %1</source>
        <translation>有一次登录失败。%1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>A start is planned for: %1.</source>
        <translation>已预约启动：%1。</translation>
    </message>
    <message>
        <source>An operator may fire only a recipe that is saved in %1, just as it is there.</source>
        <translation>操作员只能原样烧制保存在 %1 中的配方。</translation>
    </message>
    <message>
        <source>planned start fails</source>
        <translation>预约启动失败</translation>
    </message>
    <message>
        <source>%1 (signed in: %2)</source>
        <translation>%1（登录者：%2）</translation>
    </message>
    <message>
        <source>This cancels the start that %1 has planned for %2.</source>
        <translation>这会取消 %1 预约于 %2 的启动。</translation>
    </message>
    <message>
        <source>It will start %1 by itself at %2, as planned by %3.</source>
        <translation>它将于 %2 自行启动%1，由 %3 预约。</translation>
    </message>
    <message>
        <source>its program</source>
        <translation>其程序</translation>
    </message>
    <message>
        <source>Expected at least one.</source>
        <translation>至少应有一个。</translation>
    </message>
    <message>
        <source>The planned start is not cancelled, as %1 cannot be removed.</source>
        <translation>无法移除 %1，因此预约启动未取消。</translation>
    </message>
    <message>
        <source>The planned start is being made just now.</source>
        <translation>预约启动此刻正在执行。</translation>
    </message>
    <message>
        <source>Stop the program.</source>
        <translation>请停止程序。</translation>
    </message>
    <message>
        <source>%1 cannot be renamed.</source>
        <translation>无法重新命名 %1。</translation>
    </message>
    <message>
        <source>The planned start is cancelled, as the station was removed.</source>
        <translation>站点已移除，因此预约启动已取消。</translation>
    </message>
    <message>
        <source>The engine ended just as it was making the planned start, and does not try again. Check whether the program is running.</source>
        <translation>引擎恰在执行预约启动时结束，且不会重试。请检查程序是否在运行。</translation>
    </message>
    <message>
        <source>%1 has cancelled the planned start.</source>
        <translation>%1 已取消预约启动。</translation>
    </message>
    <message>
        <source>A planned start cannot be read, and is not made. %1</source>
        <translation>有一项预约启动无法读取，不会执行。%1</translation>
    </message>
    <message>
        <source>Its time was missed by %1, and at most %2 is allowed.</source>
        <translation>已错过其时间 %1，而最多只允许 %2。</translation>
    </message>
    <message>
        <source>In alarm: %1.</source>
        <translation>报警中：%1。</translation>
    </message>
    <message>
        <source>The station has changed: %1.</source>
        <translation>站点已有变动：%1。</translation>
    </message>
    <message>
        <source>A command has started or stopped the station since.</source>
        <translation>之后曾有指令启动或停止该站。</translation>
    </message>
    <message>
        <source>it is another model</source>
        <translation>机型已不同</translation>
    </message>
    <message>
        <source>it now works in %1</source>
        <translation>现在使用 %1</translation>
    </message>
    <message>
        <source>its register map is another</source>
        <translation>其寄存器地址表已不同</translation>
    </message>
    <message>
        <source>Somebody else has started a program.</source>
        <translation>已有别人启动了程序。</translation>
    </message>
    <message>
        <source>its time unit is another</source>
        <translation>其时间单位已不同</translation>
    </message>
    <message>
        <source>Monitor only is on.</source>
        <translation>仅监视已开启。</translation>
    </message>
    <message>
        <source>The station is offline.</source>
        <translation>站点离线。</translation>
    </message>
    <message>
        <source>The start that %1 planned was made.</source>
        <translation>已执行 %1 预约的启动。</translation>
    </message>
    <message>
        <source>The start planned for %1 failed, and is not tried again. %2</source>
        <translation>预约于 %1 的启动失败，且不会重试。%2</translation>
    </message>
    <message>
        <source>The start that %1 planned for %2 was not made, and will not be. %3</source>
        <translation>%1 预约于 %2 的启动未执行，也不会再执行。%3</translation>
    </message>
    <message>
        <source>The end is by the recipe&apos;s own times, from a cold furnace.</source>
        <translation>结束时间依配方本身的时间、从冷炉算起。</translation>
    </message>
    <message>
        <source>A soak that waits for PV makes the end later, and no learned furnace can be trusted to say by how much.</source>
        <translation>等待 PV 的恒温会使结束延后，而且没有可信的已学习炉子能说明延后多久。</translation>
    </message>
    <message>
        <source>The end is by the learned furnace, from cold, with any waiting for PV.</source>
        <translation>结束时间依已学习的炉子、从冷炉算起，含等待 PV 的时间。</translation>
    </message>
    <message>
        <source>%1 is past.</source>
        <translation>%1 已经过去。</translation>
    </message>
    <message>
        <source>%1 is more than %2 days ahead.</source>
        <translation>%1 距今超过 %2 天。</translation>
    </message>
    <message>
        <source>No engine is running on this line to make the start, so nothing was written.</source>
        <translation>这条线路上没有引擎可执行启动，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Open the window, or start &quot;record&quot; or the service.</source>
        <translation>请开启窗口，或启动“record”或服务。</translation>
    </message>
    <message>
        <source>The engine would not make the start, as it does not record this station or is set to monitor only. Nothing was written.</source>
        <translation>引擎没有记录此站，或已设为仅监视，因此不会执行启动。未写入任何内容。</translation>
    </message>
    <message>
        <source>It cannot finish by %1. Started now, it would finish at %2.</source>
        <translation>无法在 %1 前完成。现在启动，会在 %2 完成。</translation>
    </message>
    <message>
        <source>It starts at %1, and its program ends at about %2.</source>
        <translation>将于 %1 启动，程序约于 %2 结束。</translation>
    </message>
    <message>
        <source>This controller&apos;s own alarms cannot be read, so they will not hold the start back.</source>
        <translation>此控制器本身的报警无法读取，因此不会阻止启动。</translation>
    </message>
    <message>
        <source>The recipe is downloaded into %1, but no start is planned.</source>
        <translation>配方已下载到%1，但没有预约启动。</translation>
    </message>
    <message>
        <source>A start is planned for it, which is not made if this changes its program.</source>
        <translation>此站已预约启动；若这改变了它的程序，该启动就不会执行。</translation>
    </message>
    <message>
        <source>This cancels the start that is planned for it.</source>
        <translation>这会取消此站的预约启动。</translation>
    </message>
    <message>
        <source>Furnaces</source>
        <translation>炉子</translation>
    </message>
    <message>
        <source>Up to date at %1</source>
        <translation>更新于 %1</translation>
    </message>
    <message>
        <source>No contact with the PC since %1. All that is shown here is old.</source>
        <translation>自 %1 起与计算机失去联系。此处显示的都是旧数据。</translation>
    </message>
    <message>
        <source>This link has been replaced. All that is shown here is old.</source>
        <translation>此链接已被更换。此处显示的都是旧数据。</translation>
    </message>
    <message>
        <source>Old reading</source>
        <translation>旧读数</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>This page can only read. Its times are those of the PC.</source>
        <translation>此页面只能查看。时间以该计算机为准。</translation>
    </message>
    <message>
        <source>Last firing: %1</source>
        <translation>上次烧制：%1</translation>
    </message>
    <message>
        <source>Its own alarms cannot be read.</source>
        <translation>其本身的报警无法读取。</translation>
    </message>
    <message>
        <source>The alarms cannot be read from the history.</source>
        <translation>无法从历史数据读取报警。</translation>
    </message>
    <message>
        <source>Expected localhost, all, or an IP address of this computer.</source>
        <translation>应为 localhost、all 或这台计算机的 IP 地址。</translation>
    </message>
    <message>
        <source>Expected the name or the address of this computer, with no port.</source>
        <translation>应为这台计算机的名称或地址，不含端口。</translation>
    </message>
    <message>
        <source>TLS needs both a certificate and its key.</source>
        <translation>TLS 需要证书及其密钥。</translation>
    </message>
    <message>
        <source>This computer&apos;s Qt has no TLS.</source>
        <translation>这台计算机的 Qt 没有 TLS。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 中没有 PEM 格式的证书。</translation>
    </message>
    <message>
        <source>%1 holds no key for that certificate, in PEM form and with no password.</source>
        <translation>%1 中没有该证书的 PEM 格式且无密码的密钥。</translation>
    </message>
    <message>
        <source>It listens on this computer only, so a phone cannot reach it.</source>
        <translation>它只在这台计算机上监听，因此手机无法连接。</translation>
    </message>
    <message>
        <source>Anybody on the network who has the link can read it.</source>
        <translation>网络上任何持有链接的人都能查看。</translation>
    </message>
    <message>
        <source>Without TLS, others on the network can read the link and the page on their way, and alter what the phone shows.</source>
        <translation>没有 TLS 时，网络上的其他人可以在传输途中读取链接与页面，并窜改手机显示的内容。</translation>
    </message>
    <message>
        <source>%1 has no sound token.</source>
        <translation>%1 没有有效的令牌。</translation>
    </message>
    <message>
        <source>The status page is not served. %1</source>
        <translation>状态页未提供服务。%1</translation>
    </message>
    <message>
        <source>It cannot listen on port %1 of %2: %3.</source>
        <translation>无法在 %2 的端口 %1 上监听：%3。</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>密码(&amp;P)</translation>
    </message>
    <message>
        <source>New &amp;password</source>
        <translation>新密码(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Once more</source>
        <translation>再输入一次(&amp;O)</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>添加(&amp;A)…</translation>
    </message>
    <message>
        <source>never</source>
        <translation>永不</translation>
    </message>
    <message>
        <source>&amp;Sign an idle window out after</source>
        <translation>窗口空闲多久后退出登录(&amp;S)</translation>
    </message>
    <message>
        <source>A viewer watches. An operator runs saved recipes, holds, extends and acknowledges. An engineer edits recipes and parameters, restores, and sets things up. Anybody can stop a firing.</source>
        <translation>查看者只能查看。操作员可运行已保存的配方、暂停、延长与确认报警。工程师可编辑配方与参数、还原及进行设置。任何人都能停止烧制。</translation>
    </message>
    <message>
        <source>This does not guard the controllers&apos; own panels, or against anybody who can open the port or change the data folder.</source>
        <translation>这无法防护控制器本身的面板，也防不了能开启端口或更改文件夹的人。</translation>
    </message>
    <message>
        <source>Add a user</source>
        <translation>添加用户</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>层级(&amp;L)</translation>
    </message>
    <message>
        <source>The password of %1</source>
        <translation>%1 的密码</translation>
    </message>
    <message>
        <source>New &amp;password…</source>
        <translation>新密码(&amp;P)…</translation>
    </message>
    <message>
        <source>The users are saved.</source>
        <translation>用户已保存。</translation>
    </message>
    <message>
        <source>O&amp;ld password</source>
        <translation>旧密码(&amp;L)</translation>
    </message>
    <message>
        <source>starts by itself %1</source>
        <translation>%1 自行启动</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>What is sent</source>
        <translation>发送内容</translation>
    </message>
    <message>
        <source>The engine sends them, also with no window open. Passwords and addresses of webhooks are kept apart in the data folder, and are never shown again.</source>
        <translation>通知由引擎发送，没有开启窗口时也一样。密码与 Webhook 地址另存于文件夹中，不会再显示。</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>已保存</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>报警(&amp;A)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Medium and high</source>
        <translation>中与高</translation>
    </message>
    <message>
        <source>High only</source>
        <translation>仅高</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&amp;Repeat a high alarm until it is acknowledged, every</source>
        <translation>高优先级报警在确认前的重复间隔(&amp;R)</translation>
    </message>
    <message>
        <source>A run has &amp;ended</source>
        <translation>运行已结束(&amp;E)</translation>
    </message>
    <message>
        <source>with its &amp;certificate</source>
        <translation>附上证明书(&amp;C)</translation>
    </message>
    <message>
        <source>It is cool enough to &amp;open, at</source>
        <translation>已冷却到可以开炉，温度为(&amp;O)</translation>
    </message>
    <message>
        <source>A recipe that ends with free cooling has its own temperature for that.</source>
        <translation>以自然冷却结尾的配方使用它自己的温度。</translation>
    </message>
    <message>
        <source>Also for the &amp;demo plant</source>
        <translation>也包括演示厂区(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Name of this PC</source>
        <translation>这台计算机的名称(&amp;N)</translation>
    </message>
    <message>
        <source>the system&apos;s</source>
        <translation>系统的</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>证书 (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Authority for &amp;TLS</source>
        <translation>TLS 证书机构(&amp;T)</translation>
    </message>
    <message>
        <source>Send by &amp;email</source>
        <translation>用电子邮件发送(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>收件人(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>发件人(&amp;F)</translation>
    </message>
    <message>
        <source>Mail se&amp;rver</source>
        <translation>邮件服务器(&amp;R)</translation>
    </message>
    <message>
        <source>En&amp;cryption</source>
        <translation>加密(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>用户(&amp;U)</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>密码(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Form</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Slack, Mattermost and their like</source>
        <translation>Slack、Mattermost 及同类服务</translation>
    </message>
    <message>
        <source>JSON, for your own program</source>
        <translation>JSON，供您自己的软件使用</translation>
    </message>
    <message>
        <source>&amp;Token</source>
        <translation>令牌(&amp;T)</translation>
    </message>
    <message>
        <source>A PC that has died can send no alert. So the engine can call an address at a monitoring service, which tells you when the calls stop.</source>
        <translation>已停机的计算机无法发送通知。因此引擎可以定时访问监控服务的地址，访问中断时该服务就会通知您。</translation>
    </message>
    <message>
        <source>&amp;Call it every</source>
        <translation>访问间隔(&amp;C)</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>发送中…</translation>
    </message>
    <message>
        <source>Save and &amp;send a test</source>
        <translation>保存并发送测试(&amp;S)</translation>
    </message>
    <message>
        <source>Turned on: %1.</source>
        <translation>已开启：%1。</translation>
    </message>
    <message>
        <source>Status page for a phone</source>
        <translation>手机状态页</translation>
    </message>
    <message>
        <source>this computer&apos;s address</source>
        <translation>这台计算机的地址</translation>
    </message>
    <message>
        <source>none, for no TLS</source>
        <translation>留空则不用 TLS</translation>
    </message>
    <message>
        <source>Keys (*.pem *.key)</source>
        <translation>密钥 (*.pem *.key)</translation>
    </message>
    <message>
        <source>The link</source>
        <translation>链接</translation>
    </message>
    <message>
        <source>The engine serves it, also with no window open. It can only read: nobody can write to a controller or acknowledge an alarm through it.</source>
        <translation>此页面由引擎提供，没有开启窗口时也一样。它只能查看：没有人能透过它写入控制器或确认报警。</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>仅这台计算机</translation>
    </message>
    <message>
        <source>Every network of this computer</source>
        <translation>这台计算机的所有网络</translation>
    </message>
    <message>
        <source>&amp;Listen on</source>
        <translation>监听范围(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Name in the link</source>
        <translation>链接中的名称(&amp;N)</translation>
    </message>
    <message>
        <source>TLS &amp;certificate</source>
        <translation>TLS 证书(&amp;C)</translation>
    </message>
    <message>
        <source>Its &amp;key</source>
        <translation>其密钥(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace the link</source>
        <translation>更换链接(&amp;R)</translation>
    </message>
    <message>
        <source>The old link stops working, on every phone.</source>
        <translation>旧链接会在所有手机上失效。</translation>
    </message>
    <message>
        <source>Turn the page on and press Apply, to get its link.</source>
        <translation>开启页面并按“应用”，即可取得链接。</translation>
    </message>
    <message>
        <source>&amp;Serve the page</source>
        <translation>提供此页面(&amp;S)</translation>
    </message>
    <message>
        <source>The furnace will heat by itself, with nobody there.</source>
        <translation>炉子将在无人在场时自行加热。</translation>
    </message>
    <message>
        <source>Plan the start</source>
        <translation>预约启动</translation>
    </message>
    <message>
        <source>Start %1 later</source>
        <translation>稍后启动 %1</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>启动于(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Finish by</source>
        <translation>完成于(&amp;F)</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>The engine must be running then, with the computer awake. It starts nothing if the station has changed, is offline or is in alarm, or if it is more than %1 min late.</source>
        <translation>届时引擎必须在运行，计算机也不可休眠。若站点有变动、离线或报警中，或已迟了 %1 分钟以上，就不会启动。</translation>
    </message>
    <message>
        <source>Write the time like 05:30 or 22:00.</source>
        <translation>请将时间写成 05:30 或 22:00 的形式。</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>%1 后</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Access level</source>
        <translation>权限层级</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>计划曲线</translation>
    </message>
    <message>
        <source>No engine is running on its line.</source>
        <translation>它的线路上没有引擎在运行。</translation>
    </message>
    <message>
        <source>%1 is cool, but will heat by itself at %2</source>
        <translation>%1 已冷却，但将于 %2 自行加热</translation>
    </message>
    <message>
        <source>Write it like 05:30, 22:00 or &quot;2027-01-31 05:30&quot;.</source>
        <translation>请写成 05:30、22:00 或 &quot;2027-01-31 05:30&quot;。</translation>
    </message>
    <message>
        <source>%1 has turned &quot;Monitor only&quot; on.</source>
        <translation>%1 已开启“仅监视”。</translation>
    </message>
    <message>
        <source>%1 has turned &quot;Monitor only&quot; off.</source>
        <translation>%1 已关闭“仅监视”。</translation>
    </message>
    <message>
        <source>%1 has stopped the engine.</source>
        <translation>%1 已停止引擎。</translation>
    </message>
    <message>
        <source>stopped from the PC</source>
        <translation>已从计算机停止</translation>
    </message>
    <message>
        <source>An engineer can save it there.</source>
        <translation>工程师可以把它保存到那里。</translation>
    </message>
    <message>
        <source>It stays planned, but is made only if an engine is running at its time, or within %1 min after it.</source>
        <translation>预约仍然保留，但只有在预约时间或其后 %1 分钟内有引擎在运行，才会启动。</translation>
    </message>
    <message>
        <source>In alarm: %1. If that is still so then, nothing is started, unless its priority is low.</source>
        <translation>报警中：%1。若届时仍是如此，就不会启动，除非其优先级为低。</translation>
    </message>
    <message>
        <source>If every engineer&apos;s password is lost, delete users.json from the data folder.</source>
        <translation>若所有工程师的密码都遗失了，请删除文件夹中的 users.json。</translation>
    </message>
    <message>
        <source>The start is planned.</source>
        <translation>已预约启动。</translation>
    </message>
    <message>
        <source>A program may still be running. Stop it at the controller&apos;s own panel.</source>
        <translation>程序可能仍在运行。请在控制器本身的面板上停止它。</translation>
    </message>
    <message>
        <source>There are no users any more, so everybody may do everything.</source>
        <translation>已经没有任何用户，因此任何人都可以执行所有操作。</translation>
    </message>
    <message>
        <source>The output changes faster than it was logged, so the heat that went in is not known. Log it more often.</source>
        <translation>输出的变化比记录更快，因此不知道输入了多少热量。请缩短记录间隔。</translation>
    </message>
    <message>
        <source>The start planned for %1 is blocked. %2 It is still planned: if that has passed by then, the furnace heats by itself.</source>
        <translation>预约于 %1 的启动目前受阻。%2 预约仍然有效：若届时已排除，炉子会自行加热。</translation>
    </message>
    <message>
        <source>may start by itself %1</source>
        <translation>%1 可能自行启动</translation>
    </message>
    <message>
        <source>The furnace has been seen only rising, or only briefly after that, so its losses are not known. Learn it with its cooling.</source>
        <translation>只观察过炉子升温，或升温后只观察了很短的时间，因此不知道它的热损失。请连同冷却过程一起学习。</translation>
    </message>
    <message>
        <source>The furnace is at %1 now, and is taken to have cooled by then. If it is still warm, the first ramp is shorter. If it is hotter than the whole program, nothing is started.</source>
        <translation>炉子目前为 %1，这里假设届时已经冷却。若届时仍有余温，第一段升温会缩短。若比整个程序的温度都高，则不会启动。</translation>
    </message>
    <message>
        <source>PV is %1, which is hotter than the whole program.</source>
        <translation>PV 为 %1，比整个程序的温度都高。</translation>
    </message>
    <message>
        <source>%1 has cancelled the planned start. That was at %2, while nothing was recording.</source>
        <translation>%1 已取消预约启动。取消的时间是 %2，当时没有在记录。</translation>
    </message>
    <message>
        <source>That is read from the inferred register: check on the panel that it has stopped.</source>
        <translation>这是从推定的寄存器读到的：请在面板上确认它已停止。</translation>
    </message>
    <message>
        <source>The register that stops this model is inferred from an unclear manual, and nobody has confirmed it. If it is the wrong one, this sets another setting to 0 and the furnace goes on. The controller&apos;s own panel is the sure way.</source>
        <translation>用来停止此机型的寄存器是依不清楚的说明书推定的，还没有人确认过。若推定有误，这会把另一项设置设为 0，而炉子会继续运行。在控制器本身的面板上停止才是可靠的做法。</translation>
    </message>
    <message>
        <source>Send the stop all the same</source>
        <translation>仍然发送停止指令</translation>
    </message>
    <message>
        <source>PV is expected to run %1 %2 past the soak&apos;s temperature, which is beyond its tolerance and fails the run.</source>
        <translation>预计 PV 会越过恒温温度 %1 %2，超出其容差，使本次运行不合格。</translation>
    </message>
    <message>
        <source>on</source>
        <comment>of an alarm</comment>
        <translation>发生中</translation>
    </message>
    <message>
        <source>overdue, perhaps on hold</source>
        <translation>已超时，可能暂停中</translation>
    </message>
    <message>
        <source>A stop of %1 has failed. %2</source>
        <translation>停止 %1 失败。%2</translation>
    </message>
    <message>
        <source>This cuts a soak short. The firing will not pass, unless added time or a hold has given the soak its planned length already.</source>
        <translation>这会缩短恒温。除非加时或暂停已让恒温达到原定的长度，否则本次烧制不会合格。</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>模拟数据</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Perhaps on hold, %2 overdue · %1</source>
        <translation>可能暂停中，已超时 %2 · %1</translation>
    </message>
    <message>
        <source>It was stopped by %1.</source>
        <translation>由 %1 停止。</translation>
    </message>
    <message>
        <source>PV went to %1, outside %2 to %3.</source>
        <translation>PV 到达 %1，超出 %2 到 %3 的范围。</translation>
    </message>
    <message>
        <source>PV went to %1, more than %2 %3 from SV at %4.</source>
        <translation>PV 到达 %1，偏离 SV（%4）超过 %2 %3。</translation>
    </message>
    <message>
        <source>PV went to %1, above the high limit of %2 %3.</source>
        <translation>PV 到达 %1，高于上限 %2 %3。</translation>
    </message>
    <message>
        <source>PV went to %1, below the low limit of %2 %3.</source>
        <translation>PV 到达 %1，低于下限 %2 %3。</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>A stop has failed. %1</source>
        <translation>停止失败。%1</translation>
    </message>
    <message>
        <source>stop failed</source>
        <translation>停止失败</translation>
    </message>
    <message>
        <source>The change is now in use by %1.</source>
        <translation>%1已开始使用这项更改。</translation>
    </message>
    <message>
        <source>A stop has failed, so the furnace may still be firing. Stop it again, or at the controller&apos;s own panel. %1 tried at %2.</source>
        <translation>停止失败，炉子可能仍在烧制。请再停止一次，或在控制器本身的面板上停止。%1 曾于 %2 尝试停止。</translation>
    </message>
    <message>
        <source>The stop has failed.</source>
        <translation>停止失败。</translation>
    </message>
    <message>
        <source>Cooled below %1 %2</source>
        <translation>已冷却至 %1 %2 以下</translation>
    </message>
    <message>
        <source>The log lies outside what was learned, so no heating power is given: it goes from %1 to %2, and the furnace was learned from %3 to %4. Learn it from a firing that covers the log.</source>
        <translation>这份记录超出已学习的范围，因此不给出加热功率：它从 %1 到 %2，而炉子是在 %3 到 %4 之间学习的。请用涵盖这份记录的烧制重新学习。</translation>
    </message>
    <message>
        <source>This log raises no alarm.</source>
        <translation>这份记录不会引发报警。</translation>
    </message>
    <message>
        <source>Usage: rampsoak-cli COMMAND [ARGUMENTS] --port PORT [OPTIONS]

Commands:
  ports [list]             The serial ports, their adapters, and a workspace&apos;s buses on them.
  ports use PORT           A workspace&apos;s bus is now on this port, with the same furnaces.
  scan [--slow]            Find stations, their models, and the baud rate and format.
  status                   PV, SV, MV, mode, program state and alarms, a line a station.
  get [NAME…]              Read parameters; with no name, all but the segments.
  set NAME=VALUE…          Check all, write what differs, and read it back.
  traits [--time-unit s|min] [--forget]
                           What is known of a unit; confirm its time unit, or forget it all.
  inspect [-o FILE]        Find by reading how units differ from the manuals; FILE is for a bug report.
  trial [--yes]            Settle the rest on one stopped station, in six minutes and with no heat.
  trial --undo|--forget    Put back the settings of a trial that broke off, or leave them.
  map [list]               The inferred registers, and which of them are confirmed.
  map check [NAME=VALUE…]  Confirm them by what the real panel shows; it asks for each unless given.
  run RECIPE [--batch TEXT] [--operator TEXT] [--notes TEXT] [--first-segment N|free] [--stop] [--dry-run] [--yes]
                           Check, download, verify, start and label. It takes the options of program write.
  program write FILE [--first-segment N|free] [--stop] [--time-unit s|min] [--unit C|F] [--dry-run] [--yes]
                           Download a recipe and select it. --unit is the controller&apos;s.
                           --dry-run only shows what would run from the present PV.
  program read [-o FILE]   The selected group as a recipe.
  program list             All groups.
  program start|pause|resume|jump N
                           Run control.
  program extend [MINUTES] Lengthen the running step, by 10 minutes unless given.
  program skip             Leave the running step for the next.
  program stop [--heat-off]
                           Stop; --heat-off also ends the heat of manual mode or a fixed setpoint.
  program select|delete N  The group that begins at segment N.
  recipe check FILE --model M
                           Show a recipe&apos;s steps and its problems. Needs no device.
  recipe convert IN OUT [--unit C|F] [--to recipe|csv|tsv|xlsx|kiln]
                           Write it in another format or unit. Needs no device.
  furnace learn [LOG.csv] [-o FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES] [--from T] [--to T]
                           Fit a model to a log of time, PV and output, or to a station&apos;s history.
  furnace replay FILE LOG.csv
                           Drive the model with another log&apos;s output: its error, and the heating power.
  furnace predict FILE RECIPE [-o SLOWED] [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off]
                           Whether the furnace can follow a recipe; -o saves it slowed to what it can do.
  furnace tune FILE        Propose P, I and D. It writes nothing.
  furnace show             A station&apos;s learned furnace, its fastest rates, and its power from run to run.
  furnace rating [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off] [--valve on|off]
                           Show or set what a station&apos;s energy, cost and cones are worked out from.
  backup -o FILE [--note TEXT]
                           Save the chosen stations in one file.
  backups [list]           The backups that are kept in the data folder.
  backups timeline         What changed on each station from backup to backup.
  backups schedule [MINUTES|off]
                           Show or set a workspace&apos;s scheduled backups.
  backups reference [FILE|none]
                           Show or set the backup that a workspace must not drift from.
  diff FILE [FILE2] [--from N] [--matrix]
                           Compare a backup with the live stations, or with another backup.
                           With --from and no file, compare them with live station N.
  restore FILE [--from N] [--dry-run] [--yes] [--stop] [--checklist]
                           Put a backup back; --from copies station N onto the chosen ones.
                           --checklist only lists what to set on a new controller&apos;s panel.
  restore --undo|--resume|--forget
                           Undo the last restore; finish or drop one that broke off.
  record [--interval MS] [--duration S] [--alarms RULES]
                           Log samples, alarms and runs to the history; every 1000 ms unless given.
                           RULES, such as pvHigh=1250,pvLow=5, are for this recording only.
  engine [list]            What is recording on this computer: the service, a record, or a window&apos;s engine.
  engine stop [PROCESS] [--yes]
                           End one of them. The controllers go on as they are.
  alarms [list]            The alarms that are on or not acknowledged, the most urgent first.
  alarms acknowledge [ALARM…] [--all]
                           Acknowledge them, by their numbers or all.
  alarms replay LOG.csv [--tolerance T] [--learned FILE]
                           The alarms that a log would have raised. It is read as for furnace learn.
  alarms rules [NAME=VALUE…]
                           Show or set the alarm rules of a workspace&apos;s stations.
  history export -o FILE.csv [--from T] [--to T] [--decimal point|comma] [--wide] [--every S]
                           The samples. T is like 2026-01-31 or &quot;2026-01-31 08:00&quot;.
                           --wide has a column for each value, and a row each S seconds.
  history log [TEXT] [--from T] [--to T]
                           Alarms, events, notes and the audit trail of writes.
  history keep [DAYS]      Show or set how long the history is kept; 0 is for ever.
  runs [TEXT] [--batch TEXT] [--recipe TEXT] [--from T] [--to T]
                           The recorded runs, or those that fit.
  label RUN [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           Change a run&apos;s labels. The log keeps the old ones.
  letterhead [--company TEXT] [--address TEXT] [--logo FILE]
                           Show or set what heads a certificate; --logo none removes the logo.
  report RUN -o FILE.pdf [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           A run&apos;s certificate, with its verdict and an appendix.
</source>
        <translation>用法：rampsoak-cli COMMAND [ARGUMENTS] --port PORT [OPTIONS]

命令：
  ports [list]             串口、其适配器，以及工作区在其上的总线。
  ports use PORT           工作区的某条总线已改到此端口，炉子不变。
  scan [--slow]            找出各站及其机型、波特率与格式。
  status                   PV、SV、MV、模式、程序状态与报警，每站一行。
  get [NAME…]              读取参数；未指定名称时，读取程序段以外的全部参数。
  set NAME=VALUE…          全部检查后，写入有差异的值并读回。
  traits [--time-unit s|min] [--forget]
                           对控制器已知的数据；确认其时间单位，或全部清除。
  inspect [-o FILE]        以读取找出控制器与说明书的差异；FILE 供错误报告使用。
  trial [--yes]            在一个已停止的站上确定其余问题，约六分钟，不加热。
  trial --undo|--forget    放回中断的试运行所改的设置，或维持现状。
  map [list]               推定的寄存器，以及其中哪些已确认。
  map check [NAME=VALUE…]  依真实面板的显示加以确认；未给值时逐项询问。
  run RECIPE [--batch TEXT] [--operator TEXT] [--notes TEXT] [--first-segment N|free] [--stop] [--dry-run] [--yes]
                           检查、下载、验证、启动并加上标签。可使用 program write 的选项。
  program write FILE [--first-segment N|free] [--stop] [--time-unit s|min] [--unit C|F] [--dry-run] [--yes]
                           下载配方并选定它。--unit 是控制器的单位。
                           --dry-run 只显示从目前 PV 起将如何运行。
  program read [-o FILE]   将选定的组别读成配方。
  program list             列出所有组别。
  program start|pause|resume|jump N
                           运行控制。
  program extend [MINUTES] 延长运行中的步骤，默认 10 分钟。
  program skip             离开运行中的步骤，进入下一步骤。
  program stop [--heat-off]
                           停止；--heat-off 还会关闭手动模式或定值控制的加热。
  program select|delete N  选定或删除从第 N 段开始的组别。
  recipe check FILE --model M
                           显示配方的步骤与问题。不需要设备。
  recipe convert IN OUT [--unit C|F] [--to recipe|csv|tsv|xlsx|kiln]
                           转换为其他格式或单位。不需要设备。
  furnace learn [LOG.csv] [-o FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES] [--from T] [--to T]
                           以时间、PV 与输出的记录，或站点的历史数据拟合模型。
  furnace replay FILE LOG.csv
                           以另一份记录的输出驱动模型：其误差与加热功率。
  furnace predict FILE RECIPE [-o SLOWED] [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off]
                           炉子能否跟随配方；-o 保存放慢到可行速度的配方。
  furnace tune FILE        建议 P、I、D。不写入任何内容。
  furnace show             站点已学习的炉子、其最快速率，以及各次运行的功率。
  furnace rating [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off] [--valve on|off]
                           显示或设置计算站点电量、费用与测温锥所用的值。
  backup -o FILE [--note TEXT]
                           将所选的站存入一个文件。
  backups [list]           列出数据目录中保留的备份。
  backups timeline         各站在各次备份之间的更改。
  backups schedule [MINUTES|off]
                           显示或设置工作区的定时备份。
  backups reference [FILE|none]
                           显示或设置工作区不得偏离的基准备份。
  diff FILE [FILE2] [--from N] [--matrix]
                           将备份与在线的站或另一份备份比较。
                           有 --from 而无文件时，与在线的 N 号站比较。
  restore FILE [--from N] [--dry-run] [--yes] [--stop] [--checklist]
                           还原备份；--from 会将 N 号站复制到所选的站。
                           --checklist 只列出须在新控制器面板上设置的项目。
  restore --undo|--resume|--forget
                           撤销上次还原；完成或舍弃中断的还原。
  record [--interval MS] [--duration S] [--alarms RULES]
                           将样本、报警与运行记入历史数据；默认每 1000 ms 一次。
                           RULES 例如 pvHigh=1250,pvLow=5，只用于这次记录。
  engine [list]            这部计算机上正在记录的引擎：服务、record，或窗口的引擎。
  engine stop [PROCESS] [--yes]
                           结束其中一个。控制器照常运作。
  alarms [list]            正在发生或未确认的报警，最紧急的在前。
  alarms acknowledge [ALARM…] [--all]
                           依编号确认报警，或全部确认。
  alarms replay LOG.csv [--tolerance T] [--learned FILE]
                           一份记录会引发的报警。读取方式与 furnace learn 相同。
  alarms rules [NAME=VALUE…]
                           显示或设置工作区各站的报警规则。
  history export -o FILE.csv [--from T] [--to T] [--decimal point|comma] [--wide] [--every S]
                           导出样本。T 的形式如 2026-01-31 或 &quot;2026-01-31 08:00&quot;。
                           --wide 为每个值各设一个字段，每 S 秒一笔。
  history log [TEXT] [--from T] [--to T]
                           报警、事件、备注与写入的审计记录。
  history keep [DAYS]      显示或设置历史数据的保留天数；0 表示永久保留。
  runs [TEXT] [--batch TEXT] [--recipe TEXT] [--from T] [--to T]
                           列出运行记录，或其中符合条件者。
  label RUN [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           更改运行的标签。日志会保留旧的内容。
  letterhead [--company TEXT] [--address TEXT] [--logo FILE]
                           显示或设置证明书的信头；--logo none 移除标志。
  report RUN -o FILE.pdf [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           一次运行的证明书，含判定结果和附录。
</translation>
    </message>
    <message>
        <source>  run RECIPE --at T|--finish-by T
                           Download now; the engine starts it later. T is like 05:30 or &quot;2026-01-31 05:30&quot;.
  plans [list]             The starts that are planned.
  plans cancel [--all]     Cancel those of --station, or all. A stop cancels one too.
  alerts [list]            What is sent by email and webhook, and where to.
  alerts set NAME=VALUE…   Change that, as in alarms=high email.host=smtp.example.com
                           webhook=off|ntfy|slack|json|wecom|dingtalk|feishu|line|telegram
  alerts secret email.password|webhook.url|webhook.token|heartbeat.url [--forget]
                           Ask for a secret, or read it from standard input.
  alerts test              Send a test on each channel that is on.
  page [list]              The status page for a phone: its settings and its link.
  page set NAME=VALUE…     Change them, as in serve=on listen=all
  page token               Replace the token, so that the old link stops working.
  users [list]             Who may sign in.
  users add|level NAME viewer|operator|engineer
                           Add a user, with a password that is asked for, or change the level.
  users password|remove NAME
                           Give a user a new password, or remove them.
  users idle MINUTES|off   When an idle window signs its user out.
  users off [--yes]        Remove all users, so that everybody may do everything.
</source>
        <translation>  run RECIPE --at T|--finish-by T
                           现在下载，由引擎稍后启动。T 形如 05:30 或 &quot;2026-01-31 05:30&quot;。
  plans [list]             已预约的启动。
  plans cancel [--all]     取消 --station 的预约，或全部。停止指令也会取消预约。
  alerts [list]            用电子邮件与 Webhook 发送什么，以及送往何处。
  alerts set NAME=VALUE…   加以变更，例如 alarms=high email.host=smtp.example.com
                           webhook=off|ntfy|slack|json|wecom|dingtalk|feishu|line|telegram
  alerts secret email.password|webhook.url|webhook.token|heartbeat.url [--forget]
                           询问机密，或从标准输入读取。
  alerts test              在每个已开启的途径发送测试。
  page [list]              手机状态页：其设置与链接。
  page set NAME=VALUE…     加以变更，例如 serve=on listen=all
  page token               更换令牌，使旧链接失效。
  users [list]             谁可以登录。
  users add|level NAME viewer|operator|engineer
                           添加用户（会询问密码），或变更其层级。
  users password|remove NAME
                           为用户设新密码，或将其移除。
  users idle MINUTES|off   窗口空闲多久后让用户退出登录。
  users off [--yes]        移除所有用户，让任何人都能做任何事。
</translation>
    </message>
    <message>
        <source>An alert to %1 was given up: %2</source>
        <translation>已放弃发给 %1 的一条通知：%2</translation>
    </message>
    <message>
        <source>Alerts do not reach %1.</source>
        <translation>通知无法送达 %1。</translation>
    </message>
    <message>
        <source>Recipients of alerts</source>
        <translation>通知的收件人</translation>
    </message>
    <message>
        <source>Lines that did not fit in this message: %1. See the rest at the PC.</source>
        <translation>这条消息放不下的行数：%1。其余请在电脑上查看。</translation>
    </message>
    <message>
        <source>%1 has started as planned</source>
        <translation>%1 已按预约启动</translation>
    </message>
    <message>
        <source>%1 reads cool, but may still be hot</source>
        <translation>%1 读数已冷，但可能仍然很热</translation>
    </message>
    <message>
        <source>The furnace failed to heat in that run, so its sensor may have slid out.</source>
        <translation>炉子在那次运行中未能升温，传感器可能已滑出。</translation>
    </message>
    <message>
        <source>This form needs from 1 to %1 chat IDs, in webhook.to.</source>
        <translation>这种格式需要在 webhook.to 中给出 1 到 %1 个聊天 ID。</translation>
    </message>
    <message>
        <source>Entry %1 of webhook.to is not a chat ID.</source>
        <translation>webhook.to 的第 %1 项不是聊天 ID。</translation>
    </message>
    <message>
        <source>LINE&apos;s are U, C or R and 32 hexadecimal digits, not the ID that friends search for.</source>
        <translation>LINE 的 ID 是 U、C 或 R 加上 32 位十六进制数字，不是好友用来搜索的 ID。</translation>
    </message>
    <message>
        <source>Telegram&apos;s are a number such as -1001234567890, or a channel&apos;s @name.</source>
        <translation>Telegram 的 ID 是像 -1001234567890 这样的数字，或频道的 @name。</translation>
    </message>
    <message>
        <source>This form needs its token first, the secret webhook.token.</source>
        <translation>这种格式需要先有令牌，即机密 webhook.token。</translation>
    </message>
    <message>
        <source>For this form, webhook.url must be empty or end in %1.</source>
        <translation>使用这种格式时，webhook.url 必须留空或以 %1 结尾。</translation>
    </message>
    <message>
        <source>On the command line, turn the webhook off to remove an old one.</source>
        <translation>在命令行上，请先关闭 Webhook，才能移除旧的地址。</translation>
    </message>
    <message>
        <source>%1 did not answer in time.</source>
        <translation>%1 未及时应答。</translation>
    </message>
    <message>
        <source>%1 offers no sign-in with a password.</source>
        <translation>%1 不提供用密码登录。</translation>
    </message>
    <message>
        <source>%1 refused the sign-in, and answered &quot;%2&quot;.</source>
        <translation>%1 拒绝登录，并回复“%2”。</translation>
    </message>
    <message>
        <source>%1 did not take the message, and answered &quot;%2&quot;.</source>
        <translation>%1 未接受消息，并回复“%2”。</translation>
    </message>
    <message>
        <source>The computer is going to sleep or shutting down.</source>
        <translation>电脑即将睡眠或关机。</translation>
    </message>
    <message>
        <source>A furnace is firing, or a start is planned.</source>
        <translation>有炉子正在烧制，或已预约启动。</translation>
    </message>
    <message>
        <source>The recording has been told to end.</source>
        <translation>记录已被要求结束。</translation>
    </message>
    <message>
        <source>A start that falls due meanwhile is not made: %1.</source>
        <translation>其间到期的预约启动不会执行：%1。</translation>
    </message>
    <message>
        <source>Give it in % of full power, or put its range in its heading, as in &quot;PWM (0-255)&quot;.</source>
        <translation>请以全功率的 % 表示，或在标题中写出范围，例如“PWM (0-255)”。</translation>
    </message>
    <message>
        <source>Nothing was watched for %1, as Rampsoak was not recording. It had last seen a firing on: %2. Check the load.</source>
        <translation>因 Rampsoak 未在记录，有 %1 无人监视。最后看到正在烧制的是：%2。请检查工件。</translation>
    </message>
    <message>
        <source>Nothing was watched for %1, as the computer slept or stood still. It had last seen a firing on: %2. Check the load.</source>
        <translation>因电脑睡眠或停顿，有 %1 无人监视。最后看到正在烧制的是：%2。请检查工件。</translation>
    </message>
    <message>
        <source>All were idle, and may have been switched off.</source>
        <translation>各站原本都空闲，可能是被关机了。</translation>
    </message>
    <message>
        <source>A start is planned.</source>
        <translation>已预约启动。</translation>
    </message>
    <message>
        <source>A furnace was firing, and nothing watches its load.</source>
        <translation>有炉子正在烧制，其工件现在无人监视。</translation>
    </message>
    <message>
        <source>Give time, pv and mv, and for the others date, sv, firing or ignore.</source>
        <translation>请给出 time、pv 和 mv，其余各列用 date、sv、firing 或 ignore。</translation>
    </message>
    <message>
        <source>Line %1: Its time is out of order: %2.</source>
        <translation>第 %1 行：时间顺序不对：%2。</translation>
    </message>
    <message>
        <source>Sort the rows, or export them with elapsed times or in UTC. If another firing begins here, number the firings in a column headed &quot;firing&quot;.</source>
        <translation>请将各行排序，或以经过时间或 UTC 导出。若这里是另一次烧制的开始，请在标题为“firing”的列中为各次烧制编号。</translation>
    </message>
    <message>
        <source>The unit of the column %1 is not clear.</source>
        <translation>%1 列的单位不明确。</translation>
    </message>
    <message>
        <source>Give its times in s, min or h, and say which with --times.</source>
        <translation>请以 s、min 或 h 给出时间，并用 --times 说明是哪一种。</translation>
    </message>
    <message>
        <source>The heading %1 has other columns or units than the first.</source>
        <translation>标题行 %1 的列或单位与第一个不同。</translation>
    </message>
    <message>
        <source>Cut the log there.</source>
        <translation>请在该处把记录分开。</translation>
    </message>
    <message>
        <source>It is in %1, and the lines before it are in %2.</source>
        <translation>它的单位是 %1，而之前各行是 %2。</translation>
    </message>
    <message>
        <source>With decimal commas, the cells must be parted by semicolons or tabs. A date with a comma needs quotes.</source>
        <translation>以逗号作小数点时，单元格必须以分号或制表符分隔。含逗号的日期须加引号。</translation>
    </message>
    <message>
        <source>Its time starts again, first in line %1, so it is read as %2 firings.</source>
        <translation>时间从头开始（最早在第 %1 行），因此读作 %2 次烧制。</translation>
    </message>
    <message>
        <source>The column %1 is taken as %. If it is not, put its range in its heading, as in &quot;PWM (0-255)&quot;.</source>
        <translation>%1 列视为 %。若不是，请在标题中写出范围，例如“PWM (0-255)”。</translation>
    </message>
    <message>
        <source>Write it like 90, 14:05:00, &quot;2026-03-04 14:05&quot; or &quot;4 Mar 2026 2:05 PM&quot;.</source>
        <translation>请写成 90、14:05:00、&quot;2026-03-04 14:05&quot; 或 &quot;4 Mar 2026 2:05 PM&quot;。</translation>
    </message>
    <message>
        <source>Its sensor is in alarm, so PV may be far from the truth, and the furnace may overheat.</source>
        <translation>它的传感器正在报警，PV 可能与实际相差很远，炉子可能过热。</translation>
    </message>
    <message>
        <source>It has been heating with no output, so its controller may be unable to turn the heat off.</source>
        <translation>它一直在无输出时升温，控制器可能无法关闭加热。</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake (%1). Turn off automatic sleep in its power settings.</source>
        <translation>无法让电脑保持唤醒（%1）。请在电源设置中关闭自动睡眠。</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake (%1). Install polkitd and allow this user the action org.freedesktop.login1.inhibit-block-sleep, or turn off automatic sleep.</source>
        <translation>无法让电脑保持唤醒（%1）。请安装 polkitd 并允许该用户执行操作 org.freedesktop.login1.inhibit-block-sleep，或关闭自动睡眠。</translation>
    </message>
    <message>
        <source>The firing that is under way can then no longer pass.</source>
        <translation>进行中的烧制将因此无法合格。</translation>
    </message>
    <message>
        <source>sensor fault</source>
        <translation>传感器故障</translation>
    </message>
    <message>
        <source>heat with no output</source>
        <translation>无输出却升温</translation>
    </message>
    <message>
        <source>not heating</source>
        <translation>不加热</translation>
    </message>
    <message>
        <source>short of heat</source>
        <translation>热量不足</translation>
    </message>
    <message>
        <source>firing failed</source>
        <translation>烧制不合格</translation>
    </message>
    <message>
        <source>PV settings changed</source>
        <translation>PV 设置已更改</translation>
    </message>
    <message>
        <source>The controller&apos;s alarm %1 came on, with PV at %2 and SV at %3. It is set to watch for: %4.</source>
        <translation>控制器的报警 %1 已动作，当时 PV 为 %2，SV 为 %3。它设置为监视：%4。</translation>
    </message>
    <message>
        <source>SV has moved on, and the furnace has yet to follow.</source>
        <translation>SV 已经改变，炉子尚未跟上。</translation>
    </message>
    <message>
        <source>The controller&apos;s own alarms are now: %1.</source>
        <translation>控制器本身的报警现在为：%1。</translation>
    </message>
    <message>
        <source>A setting that bears on PV was changed during the firing: %1. The readings before and after cannot both be true.</source>
        <translation>影响 PV 的设置在烧制中被更改：%1。更改前后的读数不可能都正确。</translation>
    </message>
    <message>
        <source>The controller was idle, and is now switched off or out of reach.</source>
        <translation>控制器原本空闲，现在已关机或无法联系。</translation>
    </message>
    <message>
        <source>Contact is lost, and a start is planned.</source>
        <translation>已失去联系，而且已预约启动。</translation>
    </message>
    <message>
        <source>Contact is lost during a firing, so nothing watches the load. Check the power and the cable.</source>
        <translation>烧制中失去联系，工件无人监视。请检查电源与线缆。</translation>
    </message>
    <message>
        <source>A setting that bears on PV has changed: %1.</source>
        <translation>影响 PV 的设置已更改：%1。</translation>
    </message>
    <message>
        <source>The countdown of the soak in segment %1 went back from %2 to %3, and Rampsoak did not do that. With STA 3, a power dip begins it again. Check the load.</source>
        <translation>第 %1 段恒温的倒计时从 %2 退回 %3，而这不是 Rampsoak 做的。STA 为 3 时，瞬间断电会使它重新开始。请检查工件。</translation>
    </message>
    <message>
        <source>The soak of %1 goes on past its time. It may be on hold at the panel, or a power dip may have begun it again.</source>
        <translation>%1的恒温已超过时间。它可能在面板上被暂停，或因瞬间断电而重新开始。</translation>
    </message>
    <message>
        <source>The sensor seems to be shorted or out of the furnace: PV fell from %1 to %2, faster than a furnace cools. The furnace may be far hotter than it reads. Cut its power, and do not open it.</source>
        <translation>传感器似乎短路或不在炉内：PV 从 %1 降到 %2，比炉子冷却还快。炉子可能远比读数热。请切断电源，不要开炉。</translation>
    </message>
    <message>
        <source>The reading keeps dropping out: %1 times in the last minutes. Check the sensor&apos;s wires and terminals.</source>
        <translation>读数不断中断：最近几分钟内有 %1 次。请检查传感器的导线与端子。</translation>
    </message>
    <message>
        <source>PV was %1, with the output at %2 %.</source>
        <translation>当时 PV 为 %1，输出为 %2 %。</translation>
    </message>
    <message>
        <source>PV was %1, with SV at %2 and the output at %3 %.</source>
        <translation>当时 PV 为 %1，SV 为 %2，输出为 %3 %。</translation>
    </message>
    <message>
        <source>Heat with no output: the furnace heats more than its controller asks for. Cut the power. The relay or contactor may have welded, and then stopping the program does not help.</source>
        <translation>无输出却升温：炉子的加热超过控制器的要求。请切断电源。继电器或接触器的触点可能已粘连，此时停止程序也没有用。</translation>
    </message>
    <message>
        <source>The furnace suddenly gets less from its output. An element or a phase may be lost, the lid may be open, or the sensor may have moved.</source>
        <translation>同样的输出，炉子得到的热量突然变少。可能是电热元件损坏或缺相、炉门未关，或传感器移位。</translation>
    </message>
    <message>
        <source>The furnace has come no nearer to SV for 10 minutes at full output. The elements may be worn or lost, the lid may be open, or the sensor may have slid out.</source>
        <translation>输出全开已 10 分钟，炉子仍未更接近 SV。可能是电热元件老化或损坏、炉门未关，或传感器已滑出。</translation>
    </message>
    <message>
        <source>The program has waited %1 min for PV, which comes no nearer, so it may wait for ever.</source>
        <translation>程序已等待 PV %1 分钟，而 PV 没有更接近，可能会一直等下去。</translation>
    </message>
    <message>
        <source>This firing will not pass. %1</source>
        <translation>这次烧制将不会合格。%1</translation>
    </message>
    <message>
        <source>PV was %1.</source>
        <translation>当时 PV 为 %1。</translation>
    </message>
    <message>
        <source>PV is late for the soak of %1, whose clock is running. It will have less than its %2 within tolerance, unless time is added.</source>
        <translation>%1的恒温已在计时，PV 却还没到。除非延长时间，否则在容差内的时间将少于 %2。</translation>
    </message>
    <message>
        <source>PV went up to %1 %4, which is %2 %4 above the peak of %3 %4.</source>
        <translation>PV 升到 %1 %4，比最高温度 %3 %4 高出 %2 %4。</translation>
    </message>
    <message>
        <source>The highest PV recorded is %1 %4, which is %2 %4 short of the peak of %3 %4.</source>
        <translation>记录到的最高 PV 为 %1 %4，比最高温度 %3 %4 低 %2 %4。</translation>
    </message>
    <message>
        <source>Soon after its end, the furnace heated with no output.</source>
        <translation>结束后不久，炉子在无输出时升温。</translation>
    </message>
    <message>
        <source>Its sensor was found to be frozen. PV did not change in its last %1.</source>
        <translation>发现其传感器读数冻结。PV 在最后 %1 内没有变化。</translation>
    </message>
    <message>
        <source>PV did not change in its last %1, and has yet to move now that the heat is off, which would show that the sensor is not frozen.</source>
        <translation>PV 在最后 %1 内没有变化，加热关闭后也尚未变动；PV 变动后才能证明传感器没有冻结。</translation>
    </message>
    <message>
        <source>The certificate in %1 cannot be used (%2).</source>
        <translation>%1 中的证书无法使用（%2）。</translation>
    </message>
    <message>
        <source>The key in %1 does not match the certificate in %2.</source>
        <translation>%1 中的密钥与 %2 中的证书不符。</translation>
    </message>
    <message>
        <source>Give the key that it was made with. In a chain, the server&apos;s own certificate comes first.</source>
        <translation>请给出制作该证书时所用的密钥。在证书链中，服务器本身的证书须排在最前面。</translation>
    </message>
    <message>
        <source>By what it means</source>
        <translation>按其含义</translation>
    </message>
    <message>
        <source>The furnace and its sensor are always watched. These are your own limits besides.</source>
        <translation>炉子与传感器始终受到监视。以下是您另外设置的限值。</translation>
    </message>
    <message>
        <source>Its readings include an offset that is set in the controller: %1.</source>
        <translation>其读数包含控制器中设置的偏移：%1。</translation>
    </message>
    <message>
        <source>PV offset</source>
        <translation>PV 偏移</translation>
    </message>
    <message>
        <source>Si&amp;gning secret</source>
        <translation>签名密钥(&amp;G)</translation>
    </message>
    <message>
        <source>only for a relay</source>
        <translation>仅在使用中继服务器时填写</translation>
    </message>
    <message>
        <source>Add a custom robot to the group, and copy its address. If it signs, copy its secret too. If it wants a keyword, take the name of this PC.</source>
        <translation>在群中添加自定义机器人，并复制其地址。若启用了加签，也请复制其密钥。若它要求关键词，请用这台电脑的名称。</translation>
    </message>
    <message>
        <source>On a public ntfy server, whoever guesses the topic reads the alerts and certificates.</source>
        <translation>在公开的 ntfy 服务器上，猜中主题的人都能读到通知与证明书。</translation>
    </message>
    <message>
        <source>WeCom</source>
        <translation>企业微信</translation>
    </message>
    <message>
        <source>Add a robot to the group, and copy its address.</source>
        <translation>在群中添加机器人，并复制其地址。</translation>
    </message>
    <message>
        <source>DingTalk</source>
        <translation>钉钉</translation>
    </message>
    <message>
        <source>Feishu, Lark</source>
        <translation>飞书、Lark</translation>
    </message>
    <message>
        <source>Give the channel access token of an Official Account&apos;s Messaging API, and the IDs of users or groups that have added it. Each alert counts against its monthly quota.</source>
        <translation>请给出官方账号 Messaging API 的频道访问令牌，以及已添加该账号的用户或群组的 ID。每条通知都计入其每月额度。</translation>
    </message>
    <message>
        <source>Give the token from BotFather, and the IDs of chats that have started or added the bot.</source>
        <translation>请给出 BotFather 提供的令牌，以及已启动或添加该机器人的聊天的 ID。</translation>
    </message>
    <message>
        <source>This form takes no files, so it gets no certificate.</source>
        <translation>这种格式不收文件，因此不会收到证明书。</translation>
    </message>
    <message>
        <source>An address with http:// is not encrypted.</source>
        <translation>以 http:// 开头的地址不加密。</translation>
    </message>
    <message>
        <source>&amp;Chat IDs</source>
        <translation>聊天 ID(&amp;C)</translation>
    </message>
    <message>
        <source>its own alarms not readable</source>
        <translation>无法读取其本身的报警</translation>
    </message>
    <message>
        <source>In the soak of %1, PV went beyond the tolerance of ±%2 %3.</source>
        <translation>在%1的恒温中，PV 超出了 ±%2 %3 的容差。</translation>
    </message>
    <message>
        <source>Nothing will watch the firing on: %1. The heating goes on, and no alarm will be raised.</source>
        <translation>以下站点的烧制将无人监视：%1。加热会继续，但不会发出任何报警。</translation>
    </message>
    <message>
        <source>The reading seems to be frozen: PV has stood at %1 for %2, when it should have moved. The true temperature is not known, and the furnace may overheat. Stop it, and check the sensor.</source>
        <translation>读数似乎冻结了：PV 停在 %1 已有 %2，而它本应变动。实际温度不明，炉子可能过热。请停止加热，并检查传感器。</translation>
    </message>
    <message>
        <source>The furnace does not heat, though its controller asks for heat. Go and look at it. An element, a fuse or the relay may have failed, or the lid may be open. If the sensor has slid out, the furnace is hotter than it reads.</source>
        <translation>控制器要求加热，炉子却不升温。请到现场查看。可能是电热元件、熔断器或继电器故障，或炉门未关。若传感器已滑出，炉子会比读数更热。</translation>
    </message>
    <message>
        <source>The firing that has just ended does not pass, whatever was said of it.</source>
        <translation>无论先前的判定如何，刚结束的烧制都不能算合格。</translation>
    </message>
    <message>
        <source>An alarm speaks against it: %1.</source>
        <translation>有报警对它不利：%1。</translation>
    </message>
    <message>
        <source>too long</source>
        <translation>过久</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::AlarmBanner</name>
    <message>
        <source>Acknowledge</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Sound is on</source>
        <translation>声音已开</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>声音已关</translation>
    </message>
    <message>
        <source>, now over</source>
        <translation>，现已结束</translation>
    </message>
    <message>
        <source>%1 alarm, %2%3</source>
        <translation>%1优先级报警，%2%3</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 个</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::AlarmsPage</name>
    <message>
        <source>&amp;Rules of this station…</source>
        <translation>此站的规则(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Keep history for…</source>
        <translation>历史保留期限(&amp;K)…</translation>
    </message>
    <message>
        <source>No alarm is on or waiting to be acknowledged.</source>
        <translation>没有正在发生或待确认的报警。</translation>
    </message>
    <message>
        <source>Keep history</source>
        <translation>保留历史数据</translation>
    </message>
    <message>
        <source>Days to keep of the demo plant; 0 keeps everything.</source>
        <translation>演示厂区数据的保留天数；0 表示全部保留。</translation>
    </message>
    <message>
        <source>Days to keep; 0 keeps everything.</source>
        <translation>保留天数；0 表示全部保留。</translation>
    </message>
    <message>
        <source>Delete what is older than %1 days?</source>
        <translation>要删除超过 %1 天的数据吗？</translation>
    </message>
    <message>
        <source>Samples, runs, alarms and the audit trail are then deleted for good, from now on.</source>
        <translation>从现在起，过期的样本、运行记录、报警与审计记录都会永久删除。</translation>
    </message>
    <message>
        <source>Delete older history</source>
        <translation>删除较旧的历史数据</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>开始时间</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>&amp;Acknowledge</source>
        <translation>确认(&amp;A)</translation>
    </message>
    <message>
        <source>Alarms (%1)</source>
        <translation>报警（%1）</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>A&amp;cknowledge all</source>
        <translation>全部确认(&amp;C)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>&amp;Try a log…</source>
        <translation>用记录文件试验(&amp;T)…</translation>
    </message>
    <message>
        <source>Try the alarms on a log</source>
        <translation>用记录文件试验报警</translation>
    </message>
    <message>
        <source>Logs (*.csv *.tsv *.txt)</source>
        <translation>记录文件 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>The alarms that %1 would have raised</source>
        <translation>%1 会引发的报警</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BackupList</name>
    <message>
        <source>Taken</source>
        <translation>备份时间</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>No backup is kept yet. A backup holds every setting and program that can be read over the bus.
Choose Back up, or open a file.</source>
        <translation>尚未保留任何备份。备份包含所有可经总线读取的设置与程序。
请按“备份”，或打开文件。</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份列表</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>scheduled</source>
        <translation>定时</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BackupPage</name>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>还原(&amp;R)…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>正在备份</translation>
    </message>
    <message>
        <source>Saved %1 of %2 stations in %3.</source>
        <translation>已将 %2 个站中的 %1 个存入 %3。</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比较</translation>
    </message>
    <message>
        <source>Stations that could not be read: %1.</source>
        <translation>有 %1 个站无法读取。</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份列表</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Last restore</source>
        <translation>上次还原</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>打开文件(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Schedule…</source>
        <translation>定时备份(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Undo the last restore…</source>
        <translation>撤销上次还原(&amp;U)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Select two backups to compare them with each other.</source>
        <translation>选择两份备份即可互相比较。</translation>
    </message>
    <message>
        <source>Compare with o&amp;ne station…</source>
        <translation>与某一站比较(&amp;N)…</translation>
    </message>
    <message>
        <source>No&amp;te and panel settings…</source>
        <translation>备注与面板设置(&amp;T)…</translation>
    </message>
    <message>
        <source>A station that drifts from the reference raises an alarm.</source>
        <translation>站点的设置偏离基准时会报警。</translation>
    </message>
    <message>
        <source>Save a cop&amp;y…</source>
        <translation>另存副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Compare the two</source>
        <translation>比较这两份(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Compare with the plant</source>
        <translation>与厂区比较(&amp;C)</translation>
    </message>
    <message>
        <source>No longer the r&amp;eference</source>
        <translation>取消基准(&amp;E)</translation>
    </message>
    <message>
        <source>Make it the r&amp;eference</source>
        <translation>设为基准(&amp;E)</translation>
    </message>
    <message>
        <source>Select a backup first.</source>
        <translation>请先选择一份备份。</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Its bus is not in this workspace.</source>
        <translation>其总线不在此工作区中。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>没有基准备份。</translation>
    </message>
    <message>
        <source>The plant is compared with the reference now, and then every hour.</source>
        <translation>现在会将厂区与基准比较，之后每小时一次。</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>另存副本</translation>
    </message>
    <message>
        <source>Panel chec&amp;klist…</source>
        <translation>面板核对表(&amp;K)…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>%1 is not in this workspace.</source>
        <translation>%1 不在此工作区中。</translation>
    </message>
    <message>
        <source>Use Restore on the list of backups, which lets you choose its place.</source>
        <translation>请在备份列表中使用“还原”，那里可以选择它的位置。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BrokerDialog</name>
    <message>
        <source>Publish to MQTT</source>
        <translation>发布到 MQTT</translation>
    </message>
    <message>
        <source>Pu&amp;blish samples, alarms and runs</source>
        <translation>发布采样数据、报警与运行记录(&amp;B)</translation>
    </message>
    <message>
        <source>Rampsoak only publishes: nothing on the network can write to a controller through it. The password is kept in the data folder, not in the workspace. The events tell whether the broker was reached.</source>
        <translation>Rampsoak 只会发布：网络上的任何设备都无法通过它写入控制器。密码存放在数据目录中，不在工作区内。是否连上服务器，请参见事件。</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>主机(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Encrypt with TLS, and verify the broker&apos;s certificate</source>
        <translation>用 TLS 加密，并验证服务器的证书(&amp;E)</translation>
    </message>
    <message>
        <source>the system&apos;s</source>
        <translation>系统默认</translation>
    </message>
    <message>
        <source>Certificate &amp;authority</source>
        <translation>证书颁发机构(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>用户(&amp;U)</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>密码(&amp;W)</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>沿用已保存的密码</translation>
    </message>
    <message>
        <source>&amp;Name of this PC</source>
        <translation>本计算机的名称(&amp;N)</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>证书 (*.pem *.crt)</translation>
    </message>
    <message>
        <source>&amp;Topic prefix</source>
        <translation>主题前缀(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BusDialog</name>
    <message>
        <source>Bus %1</source>
        <translation>总线 %1</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>机型</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线路</translation>
    </message>
    <message>
        <source>Add a bus</source>
        <translation>添加总线</translation>
    </message>
    <message>
        <source>Bus settings</source>
        <translation>总线设置</translation>
    </message>
    <message>
        <source>3.5 characters</source>
        <translation>3.5 个字符</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>端口(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Baud rate</source>
        <translation>波特率(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Timeout</source>
        <translation>超时(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Gap between frames</source>
        <translation>帧间隔(&amp;G)</translation>
    </message>
    <message>
        <source>St&amp;ations</source>
        <translation>站号(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>扫描(&amp;S)</translation>
    </message>
    <message>
        <source>Find the stations</source>
        <translation>查找站点</translation>
    </message>
    <message>
        <source>No station is given.</source>
        <translation>未指定任何站。</translation>
    </message>
    <message>
        <source>Scan for them, or type their numbers.</source>
        <translation>请扫描，或输入站号。</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在扫描</translation>
    </message>
    <message>
        <source>No station was found.</source>
        <translation>找不到任何站。</translation>
    </message>
    <message>
        <source>Check the power and the wiring, or try swapping A and B.</source>
        <translation>请检查电源与接线，或试着对调 A、B 两线。</translation>
    </message>
    <message>
        <source>Stations found: %1.</source>
        <translation>找到 %1 个站。</translation>
    </message>
    <message>
        <source>unknown device</source>
        <translation>未知设备</translation>
    </message>
    <message>
        <source>Try other baud rates and formats too</source>
        <translation>也尝试其他波特率与格式</translation>
    </message>
    <message>
        <source>Wait the whole timeout at each address</source>
        <translation>每个地址都等到超时为止</translation>
    </message>
    <message>
        <source>Pick a serial port, or type one of
COM3 or /dev/ttyUSB0
tcp://host:502
rtu+tcp://host:4001</source>
        <translation>选择串口，或输入下列之一
COM3 或 /dev/ttyUSB0
tcp://host:502
rtu+tcp://host:4001</translation>
    </message>
    <message>
        <source>Does %1 lead to the same furnaces as before?</source>
        <translation>%1 是否接到与原来相同的炉子？</translation>
    </message>
    <message>
        <source>The bus had this adapter: %1.</source>
        <translation>此总线原来的适配器：%1。</translation>
    </message>
    <message>
        <source>It will have this one: %1.</source>
        <translation>将改用的适配器：%1。</translation>
    </message>
    <message>
        <source>If the furnaces are the same, their history, snapshots and unfinished work go with them. Follow the cable to be sure.</source>
        <translation>若炉子相同，其历史数据、快照与未完成的工作会一并沿用。请沿著线缆确认。</translation>
    </message>
    <message>
        <source>The same furnaces</source>
        <translation>相同的炉子</translation>
    </message>
    <message>
        <source>Other furnaces</source>
        <translation>别的炉子</translation>
    </message>
    <message>
        <source>Stop recording this bus for the scan?</source>
        <translation>要为了扫描而停止记录此总线吗？</translation>
    </message>
    <message>
        <source>A scan at other baud rates or formats needs the port to itself. The record of every station on the bus gets a gap, and no alarm is raised meanwhile.</source>
        <translation>以其他波特率或格式扫描时必须独占端口。此总线上每个站的记录都会有缺漏，期间也不会报警。</translation>
    </message>
    <message>
        <source>A scan at the bus&apos;s own settings leaves no gap.</source>
        <translation>以总线本身的设置扫描则不会造成缺漏。</translation>
    </message>
    <message>
        <source>Scan with a gap</source>
        <translation>扫描并接受缺漏</translation>
    </message>
    <message>
        <source>A scan only reads. It takes about 20 s, or some minutes on a bus that is being recorded.</source>
        <translation>扫描只会读取。约需 20 秒；在正在记录的总线上则需数分钟。</translation>
    </message>
    <message>
        <source>A program is running on: %1. Until the scan ends or is cancelled, it can be stopped only at the panel.</source>
        <translation>这些站正在运行程序：%1。在扫描结束或取消之前，只能在面板上停止它。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Columns</name>
    <message>
        <source>Waiting for the station.</source>
        <translation>正在等待此站。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Controls</name>
    <message>
        <source>New S&amp;V</source>
        <translation>新 SV(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;New MV</source>
        <translation>新 MV(&amp;N)</translation>
    </message>
    <message>
        <source>To auto&amp;matic…</source>
        <translation>切到自动(&amp;M)…</translation>
    </message>
    <message>
        <source>To &amp;manual…</source>
        <translation>切到手动(&amp;M)…</translation>
    </message>
    <message>
        <source>0 to 100 %</source>
        <translation>0 到 100 %</translation>
    </message>
    <message>
        <source>MV can be set in manual mode.</source>
        <translation>手动模式下才能设置 MV。</translation>
    </message>
    <message>
        <source>The running program sets SV.</source>
        <translation>SV 由运行中的程序决定。</translation>
    </message>
    <message>
        <source>%1 to %2 %3. No heat until a program starts.</source>
        <translation>%1 到 %2 %3。程序启动之前不会加热。</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 到 %2 %3</translation>
    </message>
    <message>
        <source>End &amp;auto-tune…</source>
        <translation>结束自整定(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Auto-tune…</source>
        <translation>自整定(&amp;A)…</translation>
    </message>
    <message>
        <source>Finds P, I and D by swinging the output around SV.</source>
        <translation>让输出在 SV 附近来回摆动，以求出 P、I、D。</translation>
    </message>
    <message>
        <source>It needs automatic mode, and STA 0 or a running program.</source>
        <translation>须为自动模式，且 STA 为 0 或程序正在运行。</translation>
    </message>
    <message>
        <source>Tuning. Before: %1</source>
        <translation>自整定中。原值：%1</translation>
    </message>
    <message>
        <source>It ended with no change: %1</source>
        <translation>已结束，没有变动：%1</translation>
    </message>
    <message>
        <source>Tuned: %1</source>
        <translation>自整定完成：%1</translation>
    </message>
    <message>
        <source>Type the new %1 first.</source>
        <translation>请先输入新的 %1。</translation>
    </message>
    <message>
        <source>Reading P, I and D</source>
        <translation>正在读取 P、I、D</translation>
    </message>
    <message>
        <source>They are now: %1.</source>
        <translation>当前为：%1。</translation>
    </message>
    <message>
        <source>Set SV…</source>
        <translation>设置 SV…</translation>
    </message>
    <message>
        <source>Set MV…</source>
        <translation>设置 MV…</translation>
    </message>
    <message>
        <source>%1 to %2 %3. It heats to a new SV.</source>
        <translation>%1 到 %2 %3。会加热到新的 SV。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::CurveEditor</name>
    <message>
        <source>The recipe&apos;s curve. The table edits the same steps by keyboard.</source>
        <translation>配方的曲线。可在表格中用键盘编辑相同的步骤。</translation>
    </message>
    <message>
        <source>hours:minutes</source>
        <translation>时:分</translation>
    </message>
    <message>
        <source>Start: %1 %2</source>
        <translation>起点：%1 %2</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>步骤 %1：%2</translation>
    </message>
    <message>
        <source>drag a point</source>
        <translation>拖动点</translation>
    </message>
    <message>
        <source>add a point</source>
        <translation>添加点</translation>
    </message>
    <message>
        <source>as it would run from the present PV</source>
        <translation>从目前 PV 起的实际运行曲线</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::CurvePlot</name>
    <message>
        <source>hours:minutes</source>
        <translation>时:分</translation>
    </message>
    <message>
        <source>minutes:seconds</source>
        <translation>分:秒</translation>
    </message>
    <message>
        <source>free cooling, not to scale</source>
        <translation>自然冷却，未按比例</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::DiagnosticsPage</name>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>请求</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>乱码</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>最慢</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>尚未发送任何内容。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>No frames to show.</source>
        <translation>没有可显示的帧。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>&amp;Save log…</source>
        <translation>保存日志(&amp;S)…</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>… and %1 more, which are in the saved log.</source>
        <translation>…另有 %1 项，请参见保存的日志。</translation>
    </message>
    <message>
        <source>Nothing points to a fault of the line.</source>
        <translation>没有线路故障的迹象。</translation>
    </message>
    <message>
        <source>Save the frame log</source>
        <translation>保存帧日志</translation>
    </message>
    <message>
        <source>Tab-separated text (*.tsv)</source>
        <translation>制表符分隔文本 (*.tsv)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>冻结(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Trouble only</source>
        <translation>仅显示异常(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Diagram</name>
    <message>
        <source>below %1 %2</source>
        <translation>低于 %1 %2</translation>
    </message>
    <message>
        <source>above %1 %2</source>
        <translation>高于 %1 %2</translation>
    </message>
    <message>
        <source>from %1 to %2 %3</source>
        <translation>介于 %1 到 %2 %3</translation>
    </message>
    <message>
        <source>on with PV %1, at the present SV.</source>
        <translation>以当前的 SV，PV %1 时动作。</translation>
    </message>
    <message>
        <source>on with PV %1.</source>
        <translation>PV %1 时动作。</translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或</translation>
    </message>
    <message>
        <source>It clears %1 %2 further back.</source>
        <translation>再回退 %1 %2 后解除。</translation>
    </message>
    <message>
        <source>It is silent until PV has once been clear of that.</source>
        <translation>PV 第一次离开该范围之前不会报警。</translation>
    </message>
    <message>
        <source>The points are not in rising order, and the manual does not say what happens then.</source>
        <translation>各点不是由小到大排列，说明书未说明此时会如何。</translation>
    </message>
    <message>
        <source>Nothing is added to the reading.</source>
        <translation>读数不加任何补偿。</translation>
    </message>
    <message>
        <source>%1 %2 is added to every reading.</source>
        <translation>所有读数都加上 %1 %2。</translation>
    </message>
    <message>
        <source>What is added to the reading, as we read the manual&apos;s figure: straight between the points, and level beyond them.</source>
        <translation>加到读数上的补偿值（按我们对说明书附图的理解）：各点之间为直线，两端之外保持水平。</translation>
    </message>
    <message>
        <source>on</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>PV in %1; hatched: hysteresis</source>
        <translation>PV（%1）；斜线区：回差</translation>
    </message>
    <message>
        <source>added, over the reading in %1</source>
        <translation>横轴：读数（%1）；纵轴：补偿值</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::DifferenceView</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Choose a backup and compare it, to see here what differs.</source>
        <translation>选择一份备份并比较，差异会显示在此处。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>%1 → %2. Stations that agree: %3 of %4.</source>
        <translation>%1 → %2。%4 站中有 %3 站一致。</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>有 %1 项差异。</translation>
    </message>
    <message>
        <source>%1: the program at segment %2</source>
        <translation>%1：第 %2 段所在的程序</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>全部勾选(&amp;A)</translation>
    </message>
    <message>
        <source>Untick &amp;all</source>
        <translation>全部取消(&amp;A)</translation>
    </message>
    <message>
        <source>Only some of a station&apos;s differing segments are ticked, so a program may end up as neither side has it.</source>
        <translation>某个站点有差异的段只勾选了一部分，程序最后可能与两边都不同。</translation>
    </message>
    <message>
        <source>Tick differences to set them in the controller as in: %1.</source>
        <translation>勾选差异，即可将控制器中的值设为与此相同：%1。</translation>
    </message>
    <message>
        <source>&amp;Restore the ticked…</source>
        <translation>还原勾选项(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Document</name>
    <message>
        <source>It is kept as %1.</source>
        <translation>已保留为 %1。</translation>
    </message>
    <message>
        <source>This recipe was not saved when Rampsoak was last closed.</source>
        <translation>上次关闭 Rampsoak 时，此配方尚未保存。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EditorPage</name>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>CSV table…</source>
        <translation>CSV 表格…</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表格 (*.csv)</translation>
    </message>
    <message>
        <source>kiln-controller profile…</source>
        <translation>kiln-controller 曲线文件…</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>曲线文件 (*.json)</translation>
    </message>
    <message>
        <source>Sheet as PDF…</source>
        <translation>配方单 PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>打印配方单…</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比较(&amp;C)</translation>
    </message>
    <message>
        <source>With one from the library…</source>
        <translation>与配方库中的配方…</translation>
    </message>
    <message>
        <source>With a file…</source>
        <translation>与文件…</translation>
    </message>
    <message>
        <source>With nothing</source>
        <translation>不比较</translation>
    </message>
    <message>
        <source>&amp;Download…</source>
        <translation>下载(&amp;D)…</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>the selected station</source>
        <translation>当前选中的站</translation>
    </message>
    <message>
        <source>any %1</source>
        <translation>任一 %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>Li&amp;brary…</source>
        <translation>配方库(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Chec&amp;k for</source>
        <translation>检查对象(&amp;K)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>检查结果</translation>
    </message>
    <message>
        <source>Problems show here as you type.</source>
        <translation>输入时，问题会显示在这里。</translation>
    </message>
    <message>
        <source>Total %1</source>
        <translation>共 %1</translation>
    </message>
    <message>
        <source>%1 as run</source>
        <translation>预计运行 %1</translation>
    </message>
    <message>
        <source>started now, it ends %1</source>
        <translation>现在启动将%1 结束</translation>
    </message>
    <message>
        <source>%1 of %2 segments</source>
        <translation>%1/%2 段</translation>
    </message>
    <message>
        <source>No steps yet</source>
        <translation>还没有步骤</translation>
    </message>
    <message>
        <source>&amp;Save *</source>
        <translation>保存(&amp;S) *</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>粘贴表格</translation>
    </message>
    <message>
        <source>Dra&amp;w it as run</source>
        <translation>显示预计曲线(&amp;W)</translation>
    </message>
    <message>
        <source>No problem found in the steps.</source>
        <translation>各步骤未发现问题。</translation>
    </message>
    <message>
        <source>%1 of %2 segments, with a lead</source>
        <translation>%1／%2 段，含引导段</translation>
    </message>
    <message>
        <source>Workbook…</source>
        <translation>工作簿…</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation>工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>The pasted text</source>
        <translation>粘贴的文字</translation>
    </message>
    <message>
        <source>Fi&amp;re it</source>
        <translation>烧制(&amp;R)</translation>
    </message>
    <message>
        <source>Takes it to the station&apos;s Run page. Nothing is written until you start it there.</source>
        <translation>将它带到站点的“烧制”页。在那里启动之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Waitin&amp;g and end…</source>
        <translation>等待与结束(&amp;G)…</translation>
    </message>
    <message>
        <source>Checked for any %1, as no station&apos;s own settings are at hand.</source>
        <translation>已按一般的 %1 检查，因为手边没有站点本身的设置。</translation>
    </message>
    <message>
        <source>change the waiting and the end</source>
        <translation>更改等待与结束</translation>
    </message>
    <message>
        <source>Slow them to what it can do</source>
        <translation>放慢到炉子能做到的速度</translation>
    </message>
    <message>
        <source>No rate is slow enough: the furnace is not expected to get there at all.</source>
        <translation>再慢的斜率也不行：预计炉子根本到不了该温度。</translation>
    </message>
    <message>
        <source>slow the ramps</source>
        <translation>放慢升降温</translation>
    </message>
    <message>
        <source>%1 (after the present firing, from cold)</source>
        <translation>%1（在当前的烧制之后，从冷炉开始）</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EngineBanner</name>
    <message>
        <source>Starts an engine for this plant. While that runs, the service cannot have the ports.</source>
        <translation>为此厂区启动一个引擎。它运行期间，服务无法使用这些端口。</translation>
    </message>
    <message>
        <source>Nothing is recorded and no alarm is raised. The controllers go on as they are.</source>
        <translation>目前没有记录，也不会报警。控制器照常运作。</translation>
    </message>
    <message>
        <source>Start recording</source>
        <translation>开始记录</translation>
    </message>
    <message>
        <source>End %1 by force?</source>
        <translation>要强制结束%1吗？</translation>
    </message>
    <message>
        <source>What it has not yet saved of the history is lost. The window replaces an engine of its own, and systemd the service.</source>
        <translation>它尚未保存的历史数据会丢失。窗口会重新启动自己的引擎，systemd 则会重新启动服务。</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>结束它</translation>
    </message>
    <message>
        <source>Nothing may be recorded or raise an alarm. The controllers go on as they are.</source>
        <translation>目前可能没有任何记录，也不会发出报警。控制器会照原样继续运行。</translation>
    </message>
    <message>
        <source>End it…</source>
        <translation>结束它…</translation>
    </message>
    <message>
        <source>A planned start is due</source>
        <translation>有预约启动已到时间</translation>
    </message>
    <message>
        <source>Once the engine is running, the furnace begins to heat.</source>
        <translation>引擎一旦开始运行，炉子就会开始加热。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EnginesDialog</name>
    <message>
        <source>Engines</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>An engine records a plant and raises its alarms, whether a window is open or not.</source>
        <translation>无论是否有窗口开启，引擎都会记录厂区并发出报警。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>cannot be reached</source>
        <translation>无法连接</translation>
    </message>
    <message>
        <source>process %1</source>
        <translation>进程 %1</translation>
    </message>
    <message>
        <source>%1 (in this window)</source>
        <translation>%1（本窗口）</translation>
    </message>
    <message>
        <source>Nothing is then recorded and no alarm is raised. The controllers go on as they are.</source>
        <translation>之后不再记录，也不会报警。控制器照常运作。</translation>
    </message>
    <message>
        <source>Stop %1?</source>
        <translation>要停止%1吗？</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
    <message>
        <source>No engine is running, so nothing is being recorded.</source>
        <translation>没有引擎在运行，因此目前没有任何记录。</translation>
    </message>
    <message>
        <source>&amp;Open its plant</source>
        <translation>开启其厂区(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stop it…</source>
        <translation>停止(&amp;S)…</translation>
    </message>
    <message>
        <source>Open that engine first.</source>
        <translation>请先打开该引擎。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EventsPanel</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Nothing has happened since this window was opened. The Alarms page has the log.</source>
        <translation>此窗口打开后尚未发生任何事。日志在“报警”页。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::FiringView</name>
    <message>
        <source>The firing&apos;s curve, with PV over it</source>
        <translation>烧制曲线，上面叠有 PV</translation>
    </message>
    <message>
        <source>SV to come</source>
        <translation>之后的 SV</translation>
    </message>
    <message>
        <source>PV of run %1, which is over</source>
        <translation>已结束的运行 %1 的 PV</translation>
    </message>
    <message>
        <source>now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>SV, if it is started now</source>
        <translation>若现在启动的 SV</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::FurnacePage</name>
    <message>
        <source>&amp;Energy and cones…</source>
        <translation>电量与测温锥(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Stage it</source>
        <translation>设为待写入(&amp;S)</translation>
    </message>
    <message>
        <source>Stage the f&amp;ormer</source>
        <translation>将原值设为待写入(&amp;O)</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>The fastest it can go</source>
        <translation>最快速率</translation>
    </message>
    <message>
        <source>PID advice</source>
        <translation>PID 建议</translation>
    </message>
    <message>
        <source>Heating power from run to run</source>
        <translation>各次运行的加热功率</translation>
    </message>
    <message>
        <source>Puts it on the Parameters page. Nothing is written until you have reviewed it there.</source>
        <translation>将它放到“参数”页。在那里核对之前不会写入任何内容。</translation>
    </message>
    <message>
        <source>Lea&amp;rn again…</source>
        <translation>重新学习(&amp;R)…</translation>
    </message>
    <message>
        <source>Lea&amp;rn now</source>
        <translation>立即学习(&amp;R)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>读取中…</translation>
    </message>
    <message>
        <source>This furnace could not be learned.</source>
        <translation>无法学习此炉子。</translation>
    </message>
    <message>
        <source>This furnace is learned by itself when its first recorded firing has ended.
Rampsoak then tells whether it can follow a recipe, proposes a tuning, and watches its elements wear.</source>
        <translation>此炉子会在第一次有记录的烧制结束后自动学习。
之后 Rampsoak 会判断它能否跟随配方、提出 PID 建议，并监看加热元件的老化。</translation>
    </message>
    <message>
        <source>Learned at %1. All on this page is worked out from a model, and is not measured.</source>
        <translation>学习于 %1。本页内容都由模型推算，并非实测。</translation>
    </message>
    <message>
        <source>Nothing on this page is to be trusted.</source>
        <translation>本页内容均不可信。</translation>
    </message>
    <message>
        <source>model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>heating</source>
        <translation>升温</translation>
    </message>
    <message>
        <source>cooling</source>
        <translation>降温</translation>
    </message>
    <message>
        <source>At full output from cold, and with the heat off after a long soak.</source>
        <translation>从冷炉以满输出升温；长时间恒温后停止加热降温。</translation>
    </message>
    <message>
        <source>advised</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>now</source>
        <translation>现在</translation>
    </message>
    <message>
        <source>Minutes of a ramp and a soak</source>
        <translation>一段升温与恒温的分钟数</translation>
    </message>
    <message>
        <source>power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Learn %1 again?</source>
        <translation>要重新学习 %1 吗？</translation>
    </message>
    <message>
        <source>Its latest firing then counts as 100 % of the power, so wear up to now no longer raises an alarm. Do it after new elements, a new lining or another sensor.</source>
        <translation>其最近一次烧制将被视为 100 % 功率，因此至今的老化不再触发报警。请在更换加热元件、炉衬或传感器之后这样做。</translation>
    </message>
    <message>
        <source>Learn it again</source>
        <translation>重新学习</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>正在学习</translation>
    </message>
    <message>
        <source>The last shows %1 % of what was learned, and the first %2 %. Worn elements lower it, and so do a heavier load and a lower mains voltage. The alarm rules can warn of it.</source>
        <translation>最近一次为学习值的 %1 %，第一次为 %2 %。加热元件老化会使它降低，装载较重和市电电压较低也会。报警规则可对此发出警告。</translation>
    </message>
    <message>
        <source>No run has gone far enough to tell, and stayed within the temperatures that were learned.</source>
        <translation>还没有哪次运行既进行得够久而足以判断，又保持在已学习的温度范围内。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::GroupView</name>
    <message>
        <source>The group&apos;s curve</source>
        <translation>组别的曲线</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2。</translation>
    </message>
    <message>
        <source>SV, %1</source>
        <translation>SV，%1</translation>
    </message>
    <message>
        <source>The group in %1 lasts %2, and goes up to %3 %4.</source>
        <translation>%1中的组别历时 %2，最高到 %3 %4。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HelpPane</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
    <message>
        <source>Register %1, ×%2</source>
        <translation>寄存器 %1，×%2</translation>
    </message>
    <message>
        <source>Choose a parameter to see what it does. Type over a value to stage a change; nothing is written until you have reviewed it.</source>
        <translation>选择参数即可查看其作用。直接输入新值会列为待写入；经您审核之前不会写入。</translation>
    </message>
    <message>
        <source>Panel only: it has no register.</source>
        <translation>仅限面板：此项没有寄存器。</translation>
    </message>
    <message>
        <source>This station has no register for it.</source>
        <translation>此站没有此项的寄存器。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HistoryPlot</name>
    <message>
        <source>Output, %</source>
        <translation>输出（%）</translation>
    </message>
    <message>
        <source>Trend. The arrows pan, + and − zoom the time, Page Up and Page Down the temperature, and Shift or Ctrl with an arrow moves a cursor.</source>
        <translation>趋势。方向键平移，+ 和 − 缩放时间，Page Up 和 Page Down 缩放温度，Shift 或 Ctrl 加方向键移动光标。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HistoryWindow</name>
    <message>
        <source>%1 holds no history.</source>
        <translation>%1 中没有历史数据。</translation>
    </message>
    <message>
        <source>Choose the data folder of the recording.</source>
        <translation>请选择该记录所用的数据目录。</translation>
    </message>
    <message>
        <source>History in %1 – Rampsoak</source>
        <translation>%1 中的历史数据 – Rampsoak</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行记录</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::InspectDialog</name>
    <message>
        <source>&amp;Inspect</source>
        <translation>检查(&amp;I)</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Save for a &amp;bug report…</source>
        <translation>保存以供错误报告(&amp;B)…</translation>
    </message>
    <message>
        <source>Run a &amp;trial…</source>
        <translation>进行试运行(&amp;T)…</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>试运行</translation>
    </message>
    <message>
        <source>Inspect the stations</source>
        <translation>检查站点</translation>
    </message>
    <message>
        <source>Tick the stations, and choose Inspect.</source>
        <translation>勾选站点，然后选择“检查”。</translation>
    </message>
    <message>
        <source>Real controllers may differ from their manuals. An inspection only reads, and is safe during a firing. A trial settles the rest, on one ticked station that is stopped.</source>
        <translation>实际的控制器可能与说明书不同。检查只会读取，烧制期间也可安全进行。其余问题可对一个已勾选且已停止的站进行试运行来确定。</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭窗口(&amp;C)</translation>
    </message>
    <message>
        <source>Inspecting</source>
        <translation>正在检查</translation>
    </message>
    <message>
        <source>Stations read: %1 of %2. Nothing was written.</source>
        <translation>已读取的站：%1／%2。未写入任何内容。</translation>
    </message>
    <message>
        <source>Save the inspection</source>
        <translation>保存检查结果</translation>
    </message>
    <message>
        <source>Inspections (*.json)</source>
        <translation>检查结果 (*.json)</translation>
    </message>
    <message>
        <source>Run the trial</source>
        <translation>进行试运行</translation>
    </message>
    <message>
        <source>The furnace is not in use</source>
        <translation>炉子未在使用</translation>
    </message>
    <message>
        <source>Put back the settings of %1?</source>
        <translation>要放回 %1 的设置吗？</translation>
    </message>
    <message>
        <source>Putting back overwrites what has been changed since in the settings that the trial used. Otherwise its output limit may stay 0, so that it does not heat.</source>
        <translation>放回会覆盖试运行所用设置在此之后的更改。否则其输出高限可能维持为 0，因而不会加热。</translation>
    </message>
    <message>
        <source>Put them back</source>
        <translation>放回设置</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>维持现状</translation>
    </message>
    <message>
        <source>Tick one station only.</source>
        <translation>只能勾选一个站。</translation>
    </message>
    <message>
        <source>The trial is done, and its settings are as they were.</source>
        <translation>试运行已完成，其设置与原来相同。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::JobBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Run Plant ▸ Check the register map.</source>
        <translation>请执行“厂区 ▸ 核对寄存器地址表”。</translation>
    </message>
    <message>
        <source>Waiting for your answer</source>
        <translation>等待您的回答</translation>
    </message>
    <message>
        <source>See Plant ▸ Inspect the stations.</source>
        <translation>请见“厂区 ▸ 检查站点”。</translation>
    </message>
    <message>
        <source>Stop it on the Run page first.</source>
        <translation>请先在“烧制”页停止它。</translation>
    </message>
    <message>
        <source>Sign in at the top right.</source>
        <translation>请在右上角登录。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>And %1 more pens. Cursors lists them all.</source>
        <translation>另有 %1 条曲线。“光标”会列出全部。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::LogView</name>
    <message>
        <source>Search the log</source>
        <translation>搜索日志</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Registers that Rampsoak has written, ever. Writes wear a controller&apos;s memory.</source>
        <translation>Rampsoak 累计写入寄存器的次数。写入会损耗控制器的存储器。</translation>
    </message>
    <message>
        <source>Nothing in the log fits.</source>
        <translation>日志中没有符合的项目。</translation>
    </message>
    <message>
        <source>The newest %1 that fit</source>
        <translation>符合条件的最新 %1 条</translation>
    </message>
    <message>
        <source>Only the &amp;selected station</source>
        <translation>仅当前选中的站(&amp;S)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>User</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Nothing has been written.</source>
        <translation>尚未写入任何内容。</translation>
    </message>
    <message>
        <source>Acknowledged by %1 at %2.</source>
        <translation>%1 已于 %2 确认。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MainWindow</name>
    <message>
        <source>Workspaces (*.json)</source>
        <translation>工作区 (*.json)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New workspace…</source>
        <translation>新建工作区(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>厂区(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Add a bus…</source>
        <translation>添加总线(&amp;A)…</translation>
    </message>
    <message>
        <source>Add the &amp;demo plant</source>
        <translation>添加演示厂区(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bus settings and scan…</source>
        <translation>总线设置与扫描(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Station settings…</source>
        <translation>站点设置(&amp;S)…</translation>
    </message>
    <message>
        <source>Change address or &amp;line…</source>
        <translation>更改地址或线路(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Check the register map…</source>
        <translation>核对寄存器地址表(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Remove the bus…</source>
        <translation>移除总线(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Monitor only</source>
        <translation>仅监视(&amp;M)</translation>
    </message>
    <message>
        <source>Blocks every write, a stop too.</source>
        <translation>阻止所有写入，连停止也不例外。</translation>
    </message>
    <message>
        <source>V&amp;iew</source>
        <translation>视图(&amp;I)</translation>
    </message>
    <message>
        <source>He&amp;lp</source>
        <translation>帮助(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Rampsoak</source>
        <translation>关于 Rampsoak(&amp;A)</translation>
    </message>
    <message>
        <source>Not saved – Rampsoak</source>
        <translation>未保存 – Rampsoak</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>新建工作区</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>保存工作区</translation>
    </message>
    <message>
        <source>Remove %1 from the workspace?</source>
        <translation>要从工作区移除 %1 吗？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The Parameters page has changes that are neither written nor saved.</source>
        <translation>“参数”页有尚未写入也未保存的更改。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Work on a controller is under way.</source>
        <translation>有控制器操作正在进行。</translation>
    </message>
    <message>
        <source>Let it finish, or cancel it.</source>
        <translation>请等它完成，或将它取消。</translation>
    </message>
    <message>
        <source>Open another workspace?</source>
        <translation>要打开另一个工作区吗？</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>The data folder of the recording</source>
        <translation>记录所用的数据目录</translation>
    </message>
    <message>
        <source>Its stations&apos; names are forgotten, and their history stays. The controllers go on as they are.</source>
        <translation>各站的名称会被清除，历史数据会保留。控制器维持现状继续工作。</translation>
    </message>
    <message>
        <source>Close Rampsoak?</source>
        <translation>要关闭 Rampsoak 吗？</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save the workspace as…</source>
        <translation>另存工作区(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Browse a service&apos;s history…</source>
        <translation>浏览服务的历史数据(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Publish to MQTT…</source>
        <translation>发布到 MQTT(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Inspect the stations…</source>
        <translation>检查站点(&amp;I)…</translation>
    </message>
    <message>
        <source>Go on recording without this window?</source>
        <translation>关闭此窗口后要继续记录吗？</translation>
    </message>
    <message>
        <source>Keep recording</source>
        <translation>继续记录</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
    <message>
        <source>If you stop, the record gets a gap. The controllers go on as they are either way.</source>
        <translation>若停止，记录会有缺漏。无论如何，控制器都照常运作。</translation>
    </message>
    <message>
        <source>Saving the history…</source>
        <translation>正在保存历史数据…</translation>
    </message>
    <message>
        <source>A copy is saved as %1. Later changes do not go into it.</source>
        <translation>已将副本保存为 %1。之后的变更不会写入该副本。</translation>
    </message>
    <message>
        <source>&amp;Engines…</source>
        <translation>引擎(&amp;E)…</translation>
    </message>
    <message>
        <source>Workspaces, recipes and backups (*.json *.csv *.tsv *.txt *.xlsx *.ods)</source>
        <translation>工作区、配方与备份 (*.json *.csv *.tsv *.txt *.xlsx *.ods)</translation>
    </message>
    <message>
        <source>Finish or undo it on the Backups page.</source>
        <translation>请在“备份”页完成或复原它。</translation>
    </message>
    <message>
        <source>An unsaved recipe was found. See the Recipes page.</source>
        <translation>发现未保存的配方。请见“配方”页。</translation>
    </message>
    <message>
        <source>&amp;Side list</source>
        <translation>侧边列表(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Events</source>
        <translation>事件(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Full screen: the wall view, or the trend</source>
        <translation>全屏：看板或趋势(&amp;F)</translation>
    </message>
    <message>
        <source>Sound the &amp;alarms</source>
        <translation>报警时发声(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Try the sound</source>
        <translation>试听声音(&amp;T)</translation>
    </message>
    <message>
        <source>The alarm sound could not be played, so alarms may not be heard.</source>
        <translation>无法播放报警声，因此可能听不到报警。</translation>
    </message>
    <message>
        <source>It needs speakers, and one of pacat, pw-cat and aplay.</source>
        <translation>需要扬声器，以及 pacat、pw-cat、aplay 之一。</translation>
    </message>
    <message>
        <source>If you keep recording, the history, planned starts, alerts, the status page, scheduled backups and MQTT go on until you stop them under File ▸ Engines, or the computer shuts down. Nothing shows an alarm on this screen meanwhile.</source>
        <translation>若继续记录，历史数据、预约启动、通知、状态页、定时备份与 MQTT 都会继续，直到您在“文件 ▸ 引擎”中停止，或计算机关机。这段期间本屏幕不会显示任何报警。</translation>
    </message>
    <message>
        <source>The starts that are planned on it are cancelled.</source>
        <translation>其上的预约启动会被取消。</translation>
    </message>
    <message>
        <source>Aler&amp;ts…</source>
        <translation>通知(&amp;T)…</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>Status page for a p&amp;hone…</source>
        <translation>手机状态页(&amp;H)…</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
    <message>
        <source>&amp;Users…</source>
        <translation>用户(&amp;U)…</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>用户</translation>
    </message>
    <message>
        <source>Si&amp;gn in or out</source>
        <translation>登录或退出(&amp;G)</translation>
    </message>
    <message>
        <source>Change my pass&amp;word…</source>
        <translation>变更我的密码(&amp;W)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MapDialog</name>
    <message>
        <source>Item</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>This model has no inferred register.</source>
        <translation>此机型没有推定的寄存器。</translation>
    </message>
    <message>
        <source>Check the register map</source>
        <translation>核对寄存器地址表</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>What the panel shows</source>
        <translation>面板显示的内容</translation>
    </message>
    <message>
        <source>Stand at this controller, and tell Rampsoak what its panel shows for each item. Rampsoak only reads, and finds the register that holds it. The map that you save applies to every %1.</source>
        <translation>请站在这台控制器前，将面板上各项目显示的内容告诉 Rampsoak。Rampsoak 只会读取，并找出存放该值的寄存器。保存的地址表适用于每一台 %1。</translation>
    </message>
    <message>
        <source>The panel shows</source>
        <translation>面板显示</translation>
    </message>
    <message>
        <source>Start &amp;over</source>
        <translation>重新开始(&amp;O)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2. Implausible: %3. What you leave out stays inferred.</source>
        <translation>已确认 %1/%2 项，%3 项不合理。未核对的项目仍属推定。</translation>
    </message>
    <message>
        <source>Give what the panel shows first.</source>
        <translation>请先输入面板显示的内容。</translation>
    </message>
    <message>
        <source>The demo plant proves nothing about real controllers, so its map is not saved.</source>
        <translation>演示厂区无法证明实际控制器的情况，因此不保存其地址表。</translation>
    </message>
    <message>
        <source>Work on a controller is under way.</source>
        <translation>有控制器操作正在进行。</translation>
    </message>
    <message>
        <source>Save when it has ended.</source>
        <translation>请在结束后再保存。</translation>
    </message>
    <message>
        <source>The register map is saved as %1, and is in use.</source>
        <translation>寄存器地址表已保存为 %1，并已启用。</translation>
    </message>
    <message>
        <source>Close without saving the map?</source>
        <translation>不保存地址表就关闭吗？</translation>
    </message>
    <message>
        <source>What you have confirmed is forgotten.</source>
        <translation>已确认的内容将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比较(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save the map</source>
        <translation>保存地址表(&amp;S)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MemoryMap</name>
    <message>
        <source>Map of the controller&apos;s segments. The table of groups has the same.</source>
        <translation>控制器程序段的分布图。组别表格中有相同的内容。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Notifier</name>
    <message>
        <source>Alarm: %1</source>
        <translation>报警：%1</translation>
    </message>
    <message>
        <source>%1 alarms</source>
        <translation>%1 项报警</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::OrderBar</name>
    <message>
        <source>Choose a recipe</source>
        <translation>选择配方</translation>
    </message>
    <message>
        <source>R&amp;ecipe</source>
        <translation>配方(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批号(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>操作员(&amp;O)</translation>
    </message>
    <message>
        <source>In the controller: %1</source>
        <translation>控制器中：%1</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>其他文件…</translation>
    </message>
    <message>
        <source>The recipe to fire</source>
        <translation>要烧制的配方</translation>
    </message>
    <message>
        <source>Choose a recipe first.</source>
        <translation>请先选择配方。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::OverviewPage</name>
    <message>
        <source>All stations</source>
        <translation>所有站</translation>
    </message>
    <message>
        <source>Stations: %1. Running a program: %2.</source>
        <translation>共 %1 个站，%2 个正在运行程序。</translation>
    </message>
    <message>
        <source>In trouble: %1 (%2).</source>
        <translation>%1 个异常（%2）。</translation>
    </message>
    <message>
        <source>No station yet. Add some in Plant ▸ Bus settings and scan.</source>
        <translation>还没有任何站。请在“厂区 ▸ 总线设置与扫描”中添加。</translation>
    </message>
    <message>
        <source>Stations: %1. With no reading: %3. Of the others, running a program: %2.</source>
        <translation>站数：%1。没有读值：%3。其余之中正在运行程序：%2。</translation>
    </message>
    <message>
        <source>Leave (Esc)</source>
        <translation>离开 (Esc)</translation>
    </message>
    <message>
        <source>&amp;Wall view</source>
        <translation>看板(&amp;W)</translation>
    </message>
    <message>
        <source>With a planned start: %1.</source>
        <translation>已预约启动：%1。</translation>
    </message>
    <message>
        <source>Stations: %1. None has a reading.</source>
        <translation>共 %1 个站，全都没有读数。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PageHeading</name>
    <message>
        <source>The station that this page works with, where it needs one.</source>
        <translation>本页需要站点时所使用的站点。</translation>
    </message>
    <message>
        <source>The last reading was at %1.</source>
        <translation>最后一次读数在 %1。</translation>
    </message>
    <message>
        <source>No controller</source>
        <translation>没有控制器</translation>
    </message>
    <message>
        <source>Add a bus or the demo plant to fire a recipe.</source>
        <translation>请新增总线或演示厂区以烧制配方。</translation>
    </message>
    <message>
        <source>model not known yet</source>
        <translation>机型尚未得知</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
    <message>
        <source>This is the demo&apos;s history. Select a real station for yours.</source>
        <translation>这是演示厂区的历史数据。选择真实的站点即可看到您的数据。</translation>
    </message>
    <message>
        <source>SIMULATED, %1× speed</source>
        <translation>模拟，%1 倍速</translation>
    </message>
    <message>
        <source>MONITOR ONLY</source>
        <translation>仅监视</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>START PLANNED: %1</source>
        <translation>已预约启动：%1</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PanelView</name>
    <message>
        <source>unknown device</source>
        <translation>未知设备</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>No value is shown until the station answers.</source>
        <translation>此站应答之前不会显示数值。</translation>
    </message>
    <message>
        <source>No replica</source>
        <translation>没有虚拟面板</translation>
    </message>
    <message>
        <source>The model file of the %1 describes no panel.</source>
        <translation>%1 的机型文件没有描述面板。</translation>
    </message>
    <message>
        <source>Other work is writing, so this key did nothing.</source>
        <translation>另有操作正在写入，因此这次按键无效。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParameterModel</name>
    <message>
        <source>backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>读取中…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>说明</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParameterTable</name>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>No parameter fits the search and the filter.</source>
        <translation>没有符合搜索与筛选条件的参数。</translation>
    </message>
    <message>
        <source>Select a station, or open a backup under Stations.</source>
        <translation>请选择一个站，或从“站点”按钮打开备份。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParametersPage</name>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Find a code, a name or help text</source>
        <translation>搜索代码、名称或说明</translation>
    </message>
    <message>
        <source>Se&amp;gments</source>
        <translation>程序段(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Stations</source>
        <translation>站点(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>As &amp;CSV or PDF…</source>
        <translation>CSV 或 PDF(&amp;C)…</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>重新读取(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy to the others</source>
        <translation>复制到其他站(&amp;C)</translation>
    </message>
    <message>
        <source>Stages this value in every other station that is shown.</source>
        <translation>在显示的其他各站中，将此值列为待写入。</translation>
    </message>
    <message>
        <source>&amp;Undo this</source>
        <translation>撤销此项(&amp;U)</translation>
    </message>
    <message>
        <source>Undo &amp;all…</source>
        <translation>全部撤销(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the &amp;backup…</source>
        <translation>保存备份(&amp;B)…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Review and &amp;write…</source>
        <translation>审核并写入(&amp;W)…</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>全部显示(&amp;A)</translation>
    </message>
    <message>
        <source>Show only the &amp;selected one</source>
        <translation>只显示当前选中的站(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Open a backup…</source>
        <translation>打开备份(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Close the backup</source>
        <translation>关闭备份(&amp;C)</translation>
    </message>
    <message>
        <source>%1 (backup)</source>
        <translation>%1（备份）</translation>
    </message>
    <message>
        <source>Staged: %1</source>
        <translation>待写入：%1</translation>
    </message>
    <message>
        <source>It has no such register.</source>
        <translation>此站没有这个寄存器。</translation>
    </message>
    <message>
        <source>It has not been read.</source>
        <translation>尚未读取。</translation>
    </message>
    <message>
        <source>Stations left out: %1.</source>
        <translation>跳过 %1 个站。</translation>
    </message>
    <message>
        <source>Undo all staged changes (%1)?</source>
        <translation>要撤销所有待写入的更改（%1 项）吗？</translation>
    </message>
    <message>
        <source>None of them has been written or saved.</source>
        <translation>这些更改都尚未写入或保存。</translation>
    </message>
    <message>
        <source>Undo all</source>
        <translation>全部撤销</translation>
    </message>
    <message>
        <source>Close the backup without saving?</source>
        <translation>不保存就关闭备份吗？</translation>
    </message>
    <message>
        <source>Its staged changes (%1) are lost.</source>
        <translation>其待写入的更改（%1 项）将会丢失。</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Save the edited backup</source>
        <translation>保存编辑后的备份</translation>
    </message>
    <message>
        <source>Saved as %1. No controller was written to.</source>
        <translation>已保存为 %1。未写入任何控制器。</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv);;PDF (*.pdf)</source>
        <translation>电子表格 (*.csv);;PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Saved as %1, without the staged changes.</source>
        <translation>已保存为 %1，不含待写入的更改。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Only &amp;differences</source>
        <translation>仅显示差异(&amp;D)</translation>
    </message>
    <message>
        <source>† inferred register</source>
        <translation>† 推定的寄存器</translation>
    </message>
    <message>
        <source>The tuning is staged, and not written. Watch the first firing with it.</source>
        <translation>PID 已设为待写入，尚未写入。请留意使用它的第一次烧制。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PenList</name>
    <message>
        <source>Pens</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet.</source>
        <translation>尚无任何记录。</translation>
    </message>
    <message>
        <source>Click a heading for that value of every station.</source>
        <translation>单击列标题可显示所有站的该项数值。</translation>
    </message>
    <message>
        <source>%1: station %2 on %3, in %4</source>
        <translation>%1：%3 的 %2 号站，单位 %4</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PenTable</name>
    <message>
        <source>Pen</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Tick a value on the left.</source>
        <translation>请在左侧勾选数值。</translation>
    </message>
    <message>
        <source>The pens&apos; values</source>
        <translation>各曲线的数值</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>%1 的值</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PlannedBanner</name>
    <message>
        <source>Cancel the start…</source>
        <translation>取消启动…</translation>
    </message>
    <message>
        <source>Cancel the planned start of %1?</source>
        <translation>取消 %1 的预约启动？</translation>
    </message>
    <message>
        <source>If you cancel that, the recipe stays in the controller, and nothing heats.</source>
        <translation>取消后，配方仍留在控制器中，不会加热。</translation>
    </message>
    <message>
        <source>Do not start it</source>
        <translation>不要启动</translation>
    </message>
    <message>
        <source>Keep the plan</source>
        <translation>保留预约</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Plant</name>
    <message>
        <source>Workspace</source>
        <translation>工作区</translation>
    </message>
    <message>
        <source>Monitor only: nothing is written.</source>
        <translation>仅监视：不会写入任何内容。</translation>
    </message>
    <message>
        <source>Writing is allowed again.</source>
        <translation>已恢复允许写入。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
    <message>
        <source>These lines are held by %1, so this window shows and changes its plant: %2.</source>
        <translation>这些线路由%1占用，因此本窗口显示并变更的是它的厂区：%2。</translation>
    </message>
    <message>
        <source>It does not record: %1. Add them under Bus settings.</source>
        <translation>它没有记录：%1。请在“总线设置”中加入。</translation>
    </message>
    <message>
        <source>This bus has been changed in another window.</source>
        <translation>此总线已在另一个窗口中被变更。</translation>
    </message>
    <message>
        <source>The engine has stopped reporting on this bus.</source>
        <translation>引擎已停止报告此总线。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PlantTree</name>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（模拟）</translation>
    </message>
    <message>
        <source>The plant, its buses and their stations</source>
        <translation>厂区、其总线及各站点</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ProgramsPage</name>
    <message>
        <source>Group</source>
        <translation>组别</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>历时</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Waiting for the station.</source>
        <translation>正在等待此站。</translation>
    </message>
    <message>
        <source>The groups in the controller</source>
        <translation>控制器中的组别</translation>
    </message>
    <message>
        <source>S&amp;elect</source>
        <translation>选定(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Open in editor</source>
        <translation>在编辑器中打开(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>删除(&amp;D)…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>更改(&amp;H)…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>No group is selected.</source>
        <translation>未选定组别。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>读取中…</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>已选定</translation>
    </message>
    <message>
        <source>half written</source>
        <translation>未写完</translation>
    </message>
    <message>
        <source>CT read 0, so the controller&apos;s times were taken as seconds.</source>
        <translation>CT 读数为 0，因此控制器的时间视为秒。</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>正在选定</translation>
    </message>
    <message>
        <source>The group in %1 is selected.</source>
        <translation>已选定%1的组别。</translation>
    </message>
    <message>
        <source>Deleting</source>
        <translation>正在删除</translation>
    </message>
    <message>
        <source>Delete the group in %1 of %2?</source>
        <translation>要删除 %2 中%1的组别吗？</translation>
    </message>
    <message>
        <source>Its segments are set to 0. To keep it, open it in the editor and save it first.</source>
        <translation>其各段将设为 0。若要保留，请先在编辑器中打开并保存。</translation>
    </message>
    <message>
        <source>Delete the group</source>
        <translation>删除组别</translation>
    </message>
    <message>
        <source>The group in %1 is deleted.</source>
        <translation>已删除%1的组别。</translation>
    </message>
    <message>
        <source>Writing the settings</source>
        <translation>正在写入设置</translation>
    </message>
    <message>
        <source>It holds no program. Choose a recipe on the Run page.</source>
        <translation>其中没有程序。请在“烧制”页选择配方。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Readouts</name>
    <message>
        <source>The program&apos;s progress</source>
        <translation>程序的进度</translation>
    </message>
    <message>
        <source>PV, measured</source>
        <translation>PV 测量值</translation>
    </message>
    <message>
        <source>SV, setpoint</source>
        <translation>SV 设定值</translation>
    </message>
    <message>
        <source>MV, output</source>
        <translation>MV 输出</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>没有读数</translation>
    </message>
    <message>
        <source>Started now, it would finish</source>
        <translation>若现在启动，将结束于</translation>
    </message>
    <message>
        <source>A program was running at the last reading. The controller goes on by itself, if it has power.</source>
        <translation>最后一次读数时有程序在运行。只要有电，控制器会自行继续。</translation>
    </message>
    <message>
        <source>In alarm: %1.</source>
        <translation>报警中：%1。</translation>
    </message>
    <message>
        <source>In manual mode: the output stays where it is, whatever the temperature does.</source>
        <translation>手动模式：无论温度如何，输出都维持不变。</translation>
    </message>
    <message>
        <source>Auto-tuning: PV swings around SV.</source>
        <translation>自整定中：PV 在 SV 上下摆动。</translation>
    </message>
    <message>
        <source>Its own alarms cannot be read</source>
        <translation>无法读取其本身的报警</translation>
    </message>
    <message>
        <source>How much of the whole program is done.</source>
        <translation>整个程序已完成的比例。</translation>
    </message>
    <message>
        <source>As planned, it finishes about</source>
        <translation>依预约，约结束于</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RecipeFields</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>the station&apos;s</source>
        <translation>按站点</translation>
    </message>
    <message>
        <source>Changing it converts every temperature and rate.</source>
        <translation>更改单位会换算所有温度与斜率。</translation>
    </message>
    <message>
        <source>The temperature that the first step is timed and drawn from.</source>
        <translation>第一个步骤从此温度开始计时与绘制。</translation>
    </message>
    <message>
        <source>How far PV may stray during a soak. It is not written to the controller.</source>
        <translation>恒温期间容许 PV 偏离的幅度。不会写入控制器。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>单位(&amp;U)</translation>
    </message>
    <message>
        <source>Starts &amp;at</source>
        <translation>起始温度(&amp;A)</translation>
    </message>
    <message>
        <source>Soak &amp;tolerance</source>
        <translation>恒温容差(&amp;T)</translation>
    </message>
    <message>
        <source>rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>edit the notes</source>
        <translation>编辑备注</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>更改起始温度</translation>
    </message>
    <message>
        <source>change the tolerance</source>
        <translation>更改容差</translation>
    </message>
    <message>
        <source>convert</source>
        <translation>换算</translation>
    </message>
    <message>
        <source>change the allowances</source>
        <translation>变更宽限</translation>
    </message>
    <message>
        <source>Allowances…</source>
        <translation>宽限…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Replica</name>
    <message>
        <source>Front panel</source>
        <translation>操作面板</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>On the keyboard: %1. With Shift held, a key goes with SET. A right click holds a key down for any chord.</source>
        <translation>键盘按键：%1。按住 Shift 等于同时按 SET。按鼠标右键可按住一个键，以组成任意组合键。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ResponseChart</name>
    <message>
        <source>mean response</source>
        <translation>平均应答时间</translation>
    </message>
    <message>
        <source>slowest</source>
        <translation>最慢</translation>
    </message>
    <message>
        <source>Response times by station</source>
        <translation>各站的应答时间</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RestoreDialog</name>
    <message>
        <source>Restore</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Show the plan</source>
        <translation>显示计划</translation>
    </message>
    <message>
        <source>Gets the settings of</source>
        <translation>应用哪一站的设置</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Restore from the backup of %1</source>
        <translation>从 %1 的备份还原</translation>
    </message>
    <message>
        <source>Settings &amp;from</source>
        <translation>设置来源(&amp;F)</translation>
    </message>
    <message>
        <source>Saved station for %1</source>
        <translation>%1 所用的备份站</translation>
    </message>
    <message>
        <source>not in this backup</source>
        <translation>不在此备份中</translation>
    </message>
    <message>
        <source>each station&apos;s own</source>
        <translation>各站自己的设置</translation>
    </message>
    <message>
        <source>Everything of the %1</source>
        <translation>%1 的全部设置</translation>
    </message>
    <message>
        <source>Choose whose settings these get, or untick them: %1.</source>
        <translation>请为这些站选择设置来源，或取消勾选：%1。</translation>
    </message>
    <message>
        <source>Stop a program that is &amp;running. Otherwise its station is left out.</source>
        <translation>停止运行中的程序（未勾选则跳过该站）(&amp;R)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RestoreView</name>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>After a restore, this shows how it came out for each station.</source>
        <translation>还原后，此处会显示各站的结果。</translation>
    </message>
    <message>
        <source>Last restore</source>
        <translation>上次还原</translation>
    </message>
    <message>
        <source>There is no restore of these stations to undo.</source>
        <translation>这些站没有可撤销的还原。</translation>
    </message>
    <message>
        <source>Checking the stations</source>
        <translation>正在检查各站</translation>
    </message>
    <message>
        <source>Not restored: %1 of %2 stations.</source>
        <translation>%2 站中有 %1 站未还原。</translation>
    </message>
    <message>
        <source>Restored and verified.</source>
        <translation>已还原并验证。</translation>
    </message>
    <message>
        <source>Nothing to restore: the stations hold these settings already.</source>
        <translation>无需还原：各站已是这些设置。</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的设置已存于 %1。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunButtons</name>
    <message>
        <source>&amp;Start…</source>
        <translation>启动(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>暂停(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>继续(&amp;R)</translation>
    </message>
    <message>
        <source>+&amp;10 min…</source>
        <translation>+&amp;10 分钟…</translation>
    </message>
    <message>
        <source>S&amp;kip…</source>
        <translation>跳过(&amp;K)…</translation>
    </message>
    <message>
        <source>S&amp;top…</source>
        <translation>停止(&amp;T)…</translation>
    </message>
    <message>
        <source>Pauses the program&apos;s clock. The furnace stays at the present SV.</source>
        <translation>暂停程序的计时。炉子维持在目前的 SV。</translation>
    </message>
    <message>
        <source>Lengthens the running step, for this firing only.</source>
        <translation>延长运行中的步骤，只适用于本次烧制。</translation>
    </message>
    <message>
        <source>Leaves the running step for the next.</source>
        <translation>离开运行中的步骤，进入下一步骤。</translation>
    </message>
    <message>
        <source>Downloads the recipe now. The engine starts it at a time that you choose.</source>
        <translation>现在下载配方，由引擎在您选择的时间启动。</translation>
    </message>
    <message>
        <source>Later…</source>
        <translation>稍后…</translation>
    </message>
    <message>
        <source>&quot;Monitor only&quot; is on. Turn that off, or stop the program at the controller&apos;s own panel.</source>
        <translation>“仅监视”已启用。请将它关闭，或在控制器本身的面板上停止程序。</translation>
    </message>
    <message>
        <source>Ends the firing for good.</source>
        <translation>彻底结束这次烧制。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunDetails</name>
    <message>
        <source>%1 at ±%2 %3. %4</source>
        <translation>%1，容差 ±%2 %3。%4</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunPage</name>
    <message>
        <source>What the plot shows</source>
        <translation>图中显示的内容</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>标签…</translation>
    </message>
    <message>
        <source>&amp;Certificate…</source>
        <translation>证明书(&amp;C)…</translation>
    </message>
    <message>
        <source>B&amp;y hand</source>
        <translation>手动操作(&amp;Y)</translation>
    </message>
    <message>
        <source>Shows the fixed setpoint, the manual output and the auto-tune.</source>
        <translation>显示定值、手动输出和自整定。</translation>
    </message>
    <message>
        <source>A program is running, so this recipe cannot be started now.</source>
        <translation>有程序在运行，因此现在无法启动此配方。</translation>
    </message>
    <message>
        <source>Last firing: %1</source>
        <translation>上次烧制：%1</translation>
    </message>
    <message>
        <source>Slows those ramps to what the furnace can do, for this firing only.</source>
        <translation>将这些升降温放慢到炉子能做到的速度，只适用于本次烧制。</translation>
    </message>
    <message>
        <source>Plot: the firing</source>
        <translation>图：本次烧制</translation>
    </message>
    <message>
        <source>Plot: last 2 min</source>
        <translation>图：最近 2 分钟</translation>
    </message>
    <message>
        <source>Plot: last 10 min</source>
        <translation>图：最近 10 分钟</translation>
    </message>
    <message>
        <source>Plot: last hour</source>
        <translation>图：最近 1 小时</translation>
    </message>
    <message>
        <source>Where there is no firing, the plot has the last 10 min.</source>
        <translation>没有烧制时，图中显示最近 10 分钟。</translation>
    </message>
    <message>
        <source>And %1 more, which Start lists.</source>
        <translation>另有 %1 项，“启动”时会列出。</translation>
    </message>
    <message>
        <source>No rate is slow enough: the furnace is not expected to get there at all.</source>
        <translation>再慢的斜率也不行：预计炉子根本到不了该温度。</translation>
    </message>
    <message>
        <source>%1 (slowed)</source>
        <translation>%1（已放慢）</translation>
    </message>
    <message>
        <source>Slow them</source>
        <translation>放慢</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunPanel</name>
    <message>
        <source>segment</source>
        <translation>段号</translation>
    </message>
    <message>
        <source>Segment to jump to</source>
        <translation>要跳到的段号</translation>
    </message>
    <message>
        <source>New countdown</source>
        <translation>新的倒计时</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>&amp;Jump…</source>
        <translation>跳段(&amp;J)…</translation>
    </message>
    <message>
        <source>Set &amp;countdown…</source>
        <translation>设置倒计时(&amp;C)…</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Programs: Hold</source>
        <translation>程序：暂停</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunsPage</name>
    <message>
        <source>Search the runs</source>
        <translation>搜索运行记录</translation>
    </message>
    <message>
        <source>The chosen runs, from their starts</source>
        <translation>所选的运行，各自从起点算起</translation>
    </message>
    <message>
        <source>Ctrl+click more runs to lay them over the first.</source>
        <translation>按住 Ctrl 单击其他运行，可叠加在第一个上。</translation>
    </message>
    <message>
        <source>A run is recorded by itself whenever a program runs on a connected station.</source>
        <translation>已连接的站只要运行程序，就会自动记录。</translation>
    </message>
    <message>
        <source>No run fits.</source>
        <translation>没有符合的运行记录。</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>运行 %1</translation>
    </message>
    <message>
        <source>run %1, from when first seen</source>
        <translation>运行 %1，自首次记录起</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>Find a batch, recipe, operator or station</source>
        <translation>搜寻批号、配方、操作员或站点</translation>
    </message>
    <message>
        <source>Letter&amp;head…</source>
        <translation>信头(&amp;H)…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>标签(&amp;B)…</translation>
    </message>
    <message>
        <source>Ce&amp;rtificate…</source>
        <translation>证明书(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::SourceTable</name>
    <message>
        <source>as it says</source>
        <translation>依其所写</translation>
    </message>
    <message>
        <source>The cells of the schedule</source>
        <translation>烧成表的单元格</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>用途</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>第 %1 列的用途</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>第 %1 列的单位</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StationChoice</name>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>The &amp;selected one</source>
        <translation>仅当前选中的站(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>N&amp;one</source>
        <translation>全不选(&amp;O)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StationDialog</name>
    <message>
        <source>Settings of station %1</source>
        <translation>%1 号站的设置</translation>
    </message>
    <message>
        <source>&amp;Trust inferred registers</source>
        <translation>信任推定的寄存器(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>Temperature &amp;unit</source>
        <translation>温度单位(&amp;U)</translation>
    </message>
    <message>
        <source>The controller&apos;s unit cannot be read, so give the one on its panel. No value is converted.</source>
        <translation>控制器的单位无法读取，请按其面板指定。数值不会换算。</translation>
    </message>
    <message>
        <source>Some registers are our best reading of an unclear manual, and none has been tried on a real controller. Plant ▸ Check the register map confirms them one by one. Tick this only to write them without that check.</source>
        <translation>部分寄存器是我们对不明确的说明书所做的推定，且都未在实际的控制器上试过。“厂区 ▸ 核对寄存器地址表”可逐一确认。只有想不经核对就写入时，才勾选此项。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StepModel</name>
    <message>
        <source>The recipe is in %1.</source>
        <translation>配方的单位是 %1。</translation>
    </message>
    <message>
        <source>A level step has no rate.</source>
        <translation>温度不变的步骤没有斜率。</translation>
    </message>
    <message>
        <source>Give it another target first.</source>
        <translation>请先指定不同的终点温度。</translation>
    </message>
    <message>
        <source>At a rate of 0, the target is never reached.</source>
        <translation>斜率为 0 时，永远到不了终点温度。</translation>
    </message>
    <message>
        <source>Type it like 1 h 30, or 90.</source>
        <translation>请输入 1 h 30 或 90 这样的形式。</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>步骤 %1</translation>
    </message>
    <message>
        <source>change step %1</source>
        <translation>更改步骤 %1</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StepTable</name>
    <message>
        <source>The recipe&apos;s steps</source>
        <translation>配方的步骤</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>添加步骤</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>add a step</source>
        <translation>添加步骤</translation>
    </message>
    <message>
        <source>delete steps</source>
        <translation>删除步骤</translation>
    </message>
    <message>
        <source>move steps</source>
        <translation>移动步骤</translation>
    </message>
    <message>
        <source>paste steps</source>
        <translation>粘贴步骤</translation>
    </message>
    <message>
        <source>Add a step, double-click in the plot, paste a table from a spreadsheet, or start from the library.</source>
        <translation>请添加步骤、在图中双击、从电子表格粘贴表格，或从配方库开始。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TimelineView</name>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>This shows what changed from each backup to the next. Take or schedule one.</source>
        <translation>此处显示各次备份之间的更改。请先备份，或设置定时备份。</translation>
    </message>
    <message>
        <source>Restore as it was &amp;before…</source>
        <translation>还原到更改之前(&amp;B)…</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>Only the selec&amp;ted station</source>
        <translation>仅当前选中的站(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TraitsBox</name>
    <message>
        <source>not confirmed</source>
        <translation>未确认</translation>
    </message>
    <message>
        <source>&amp;Programs count in</source>
        <translation>程序的计时单位(&amp;P)</translation>
    </message>
    <message>
        <source>What is known of the unit shows once it answers.</source>
        <translation>控制器应答后，会显示对它已知的数据。</translation>
    </message>
    <message>
        <source>The controller was replaced: &amp;forget what is known of it</source>
        <translation>控制器已更换：清除对它已知的数据(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;What is known of this unit</source>
        <translation>对此控制器已知的数据(&amp;W)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TrendView</name>
    <message>
        <source>Trend of PV, SV and MV</source>
        <translation>PV、SV 与 MV 的趋势</translation>
    </message>
    <message>
        <source>MV, %</source>
        <translation>MV（%）</translation>
    </message>
    <message>
        <source>PV and SV, %1</source>
        <translation>PV 与 SV（%1）</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TrendsPage</name>
    <message>
        <source>Keeps the present at the right edge.</source>
        <translation>让当前时刻保持在最右侧。</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>&amp;Cursors</source>
        <translation>光标(&amp;C)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>导出(&amp;X)</translation>
    </message>
    <message>
        <source>The plot as &amp;PNG…</source>
        <translation>图表保存为 PNG(&amp;P)…</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>fr&amp;om</source>
        <translation>起点(&amp;O)</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>添加备注(&amp;N)…</translation>
    </message>
    <message>
        <source>A %1, B %2, %3 apart</source>
        <translation>A %1，B %2，相隔 %3</translation>
    </message>
    <message>
        <source>Zoom in for older marks.</source>
        <translation>放大可看到较早的标记。</translation>
    </message>
    <message>
        <source>Tick a pen of the station that the note is about.</source>
        <translation>请勾选备注所属站点的一条曲线。</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>For the stations shown, at %1. For another time, put cursor A there.</source>
        <translation>用于显示中的各站，时间为 %1。若要指定其他时间，请将光标 A 移到该处。</translation>
    </message>
    <message>
        <source>The note &quot;%1&quot; was not saved.</source>
        <translation>备注“%1”未保存。</translation>
    </message>
    <message>
        <source>Li&amp;ve</source>
        <translation>实时(&amp;V)</translation>
    </message>
    <message>
        <source>Leave (Esc)</source>
        <translation>离开 (Esc)</translation>
    </message>
    <message>
        <source>F&amp;ull screen</source>
        <translation>全屏(&amp;U)</translation>
    </message>
    <message>
        <source>CSV with a c&amp;olumn for each pen…</source>
        <translation>CSV，每条曲线一列(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;CSV with a row for each sample…</source>
        <translation>CSV，每个采样一行(&amp;C)…</translation>
    </message>
    <message>
        <source>Fit &amp;Y</source>
        <translation>Y 轴适配(&amp;Y)</translation>
    </message>
    <message>
        <source>Undoes a zoom of the temperature axis. Zoom it with the wheel over that axis, or with Ctrl and the wheel.</source>
        <translation>取消温度轴的缩放。在该轴上滚动滚轮，或按住 Ctrl 滚动，即可缩放。</translation>
    </message>
    <message>
        <source>The legend has the values at %1.</source>
        <translation>图例显示 %1 时的值。</translation>
    </message>
    <message>
        <source>▲▬ alarm, while it lasts   ◆ write   ● note   | segment   hatched: no reading.   Point at a mark to read it.</source>
        <translation>▲▬ 报警及其持续时间   ◆ 写入   ● 备注   | 段   斜线区：无读数。   指向标记即可查看内容。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::UnfinishedBanner</name>
    <message>
        <source>Restore</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Finish it…</source>
        <translation>完成还原…</translation>
    </message>
    <message>
        <source>Undo it…</source>
        <translation>撤销还原…</translation>
    </message>
    <message>
        <source>Forget it…</source>
        <translation>不再提示…</translation>
    </message>
    <message>
        <source>Leave these stations as they are, and stop telling of them?</source>
        <translation>要让这些站维持现状，且不再提示吗？</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的设置已存于 %1。</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>不再提示</translation>
    </message>
    <message>
        <source>Its stations are on no bus of this workspace.</source>
        <translation>其站点不在此工作区的任何总线上。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::UserCorner</name>
    <message>
        <source>Nobody is signed in: watch and stop only</source>
        <translation>无人登录：只能查看与停止</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>退出登录</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>登录…</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>厂区</translation>
    </message>
    <message>
        <source>%1 was signed out, as the window was idle.</source>
        <translation>窗口空闲，%1 已退出登录。</translation>
    </message>
</context>
<context>
    <name>recipes</name>
    <message>
        <source>Bisque firing</source>
        <translation>素烧</translation>
    </message>
    <message>
        <source>Dries on reduced power, then rises slowly through the quartz inversion. An example only: take your figures from your own process sheet.</source>
        <translation>先以较低功率烘干，再缓慢升温通过石英相变点。仅为示例：实际数值请按您自己的工艺单。</translation>
    </message>
    <message>
        <source>Debind and sinter</source>
        <translation>脱脂与烧结</translation>
    </message>
    <message>
        <source>Burns the binder out in two holds before the rise to sintering heat. An example only: take your figures from your own process sheet.</source>
        <translation>以两次恒温烧除粘结剂，再升到烧结温度。仅为示例：实际数值请按您自己的工艺单。</translation>
    </message>
    <message>
        <source>Glass anneal</source>
        <translation>玻璃退火</translation>
    </message>
    <message>
        <source>Soaks at the annealing point, and cools slowly past the strain point. An example only: take your figures from your own process sheet.</source>
        <translation>在退火点恒温，再缓慢降温通过应变点。仅为示例：实际数值请按您自己的工艺单。</translation>
    </message>
    <message>
        <source>Short trial</source>
        <translation>简短试运行</translation>
    </message>
    <message>
        <source>Half an hour at low heat, to see that a controller follows. An example only: take your figures from your own process sheet.</source>
        <translation>低温运行半小时，确认控制器能跟随程序。仅为示例：实际数值请按您自己的工艺单。</translation>
    </message>
    <message>
        <source>Stress relief of steel</source>
        <translation>钢材去应力退火</translation>
    </message>
    <message>
        <source>Heats evenly, soaks, and cools slowly. An example only: take your figures from your own process sheet.</source>
        <translation>均匀加热、恒温，再缓慢冷却。仅为示例：实际数值请按您自己的工艺单。</translation>
    </message>
</context>
</TS>
