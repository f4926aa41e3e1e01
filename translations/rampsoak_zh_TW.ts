<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>It lasts %1, and goes up to %2 %3.</source>
        <translation>歷時 %1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Nothing can be shown yet; see below.</source>
        <translation>暫時無法顯示；請見下方。</translation>
    </message>
    <message>
        <source>The table gives no start, so its first step rises from 0. You can give one in the editor.</source>
        <translation>表格未給出起始溫度，因此第一步從 0 升起。您可以在編輯器中指定。</translation>
    </message>
    <message>
        <source>The readings to choose from</source>
        <translation>可供選擇的讀法</translation>
    </message>
    <message>
        <source>Notes on the import</source>
        <translation>匯入附註</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>請選擇一項</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>燒成表(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Forget my choices</source>
        <translation>清除我的選擇(&amp;F)</translation>
    </message>
    <message>
        <source>Choose what each column is, untick a row, or double-click a cell to correct it.</source>
        <translation>請選擇各欄的用途、取消勾選某一列，或按兩下儲存格加以修正。</translation>
    </message>
    <message>
        <source>Choose below. Steps are shown as target/minutes.</source>
        <translation>請在下方選擇。步驟以「目標/分鐘」顯示。</translation>
    </message>
    <message>
        <source>&amp;Add to the steps in the editor</source>
        <translation>加到編輯器的步驟之後(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace them</source>
        <translation>取代它們(&amp;R)</translation>
    </message>
</context>
<context>
    <name>LibraryDialog</name>
    <message>
        <source>Search names and notes</source>
        <translation>搜尋名稱與備註</translation>
    </message>
    <message>
        <source>&amp;Folder…</source>
        <translation>資料夾(&amp;F)…</translation>
    </message>
    <message>
        <source>Not readable as recipes (%1): %2</source>
        <translation>無法讀成配方（%1 個）：%2</translation>
    </message>
    <message>
        <source>The examples, and up to %1 recipes in %2</source>
        <translation>範例，以及 %2 中最多 %1 個配方</translation>
    </message>
    <message>
        <source>example</source>
        <translation>範例</translation>
    </message>
    <message>
        <source>Up to %1 %2, %3</source>
        <translation>最高 %1 %2，%3</translation>
    </message>
    <message>
        <source>The folder of recipes</source>
        <translation>配方資料夾</translation>
    </message>
    <message>
        <source>Opening it asks how to read it</source>
        <translation>開啟時會詢問讀法</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>All files (*)</source>
        <translation>所有檔案 (*)</translation>
    </message>
</context>
<context>
    <name>RecipeFiles</name>
    <message>
        <source>Save the recipe in the editor first?</source>
        <translation>要先儲存編輯器中的配方嗎？</translation>
    </message>
    <message>
        <source>It has changes that are not saved.</source>
        <translation>它有尚未儲存的變更。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>放棄變更</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>匯入 %1</translation>
    </message>
    <message>
        <source>Open a recipe</source>
        <translation>開啟配方</translation>
    </message>
    <message>
        <source>Compare with a recipe</source>
        <translation>與配方比較</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>儲存配方</translation>
    </message>
    <message>
        <source>Recipes (*.json)</source>
        <translation>配方 (*.json)</translation>
    </message>
    <message>
        <source>%1 is not the name of a recipe file.</source>
        <translation>%1 不是配方檔案的名稱。</translation>
    </message>
    <message>
        <source>End it in .json, or use Export.</source>
        <translation>請以 .json 結尾，或使用「匯出」。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已儲存 %1。</translation>
    </message>
    <message>
        <source>Export the recipe</source>
        <translation>匯出配方</translation>
    </message>
    <message>
        <source>Recipes and tables (*.json *.csv *.CSV *.tsv *.txt *.xlsx *.ods *.md *.html)</source>
        <translation>配方與表格 (*.json *.csv *.CSV *.tsv *.txt *.xlsx *.ods *.md *.html)</translation>
    </message>
</context>
<context>
    <name>SettingsDialog</name>
    <message>
        <source>Settings of all groups</source>
        <translation>所有組別的共用設定</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>寫入(&amp;W)</translation>
    </message>
    <message>
        <source>The controller starts heating to its SV at once.</source>
        <translation>控制器會立即開始朝 SV 加熱。</translation>
    </message>
    <message>
        <source>SV, if PV is %1 %2 at the start</source>
        <translation>SV（假設啟動時 PV 為 %1 %2）</translation>
    </message>
</context>
<context>
    <name>models</name>
    <message>
        <source>Process</source>
        <translation>製程</translation>
    </message>
    <message>
        <source>Input and limits</source>
        <translation>輸入與上下限</translation>
    </message>
    <message>
        <source>Input correction</source>
        <translation>輸入補償</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控制</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>輸出</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>冷卻</translation>
    </message>
    <message>
        <source>Second input</source>
        <translation>第二組輸入</translation>
    </message>
    <message>
        <source>Retransmission</source>
        <translation>傳送</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>未說明</translation>
    </message>
    <message>
        <source>The manual&apos;s key symbols are illegible, so the key that goes with SET is our best reading.</source>
        <translation>說明書的按鍵符號無法辨認，與 SET 同按的鍵是我們的推定。</translation>
    </message>
    <message>
        <source>Lit while the output is on.</source>
        <translation>有輸出時亮。</translation>
    </message>
    <message>
        <source>Lit during an auto-tune.</source>
        <translation>自動演算時亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 1 is on.</source>
        <translation>報警 1 動作時亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 2 is on.</source>
        <translation>報警 2 動作時亮。</translation>
    </message>
    <message>
        <source>Flashes while the program runs, and stays lit while it is paused or waiting.</source>
        <translation>程序運行時閃爍，暫停或等待時常亮。</translation>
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
        <translation>線性</translation>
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
        <translation>偏差高報警</translation>
    </message>
    <message>
        <source>deviation low</source>
        <translation>偏差低報警</translation>
    </message>
    <message>
        <source>absolute high</source>
        <translation>絕對值高報警</translation>
    </message>
    <message>
        <source>absolute low</source>
        <translation>絕對值低報警</translation>
    </message>
    <message>
        <source>inside band</source>
        <translation>區域內報警</translation>
    </message>
    <message>
        <source>outside band</source>
        <translation>區域外報警</translation>
    </message>
    <message>
        <source>deviation low, not on first approach</source>
        <translation>偏差低報警，第一次不報</translation>
    </message>
    <message>
        <source>absolute low, not on first approach</source>
        <translation>絕對值低報警，第一次不報</translation>
    </message>
    <message>
        <source>sensor fault</source>
        <translation>感測器故障</translation>
    </message>
    <message>
        <source>outside band, not on first approach</source>
        <translation>區域外報警，第一次不報</translation>
    </message>
    <message>
        <source>segment end</source>
        <translation>段結束報警</translation>
    </message>
    <message>
        <source>program end</source>
        <translation>程序結束報警</translation>
    </message>
    <message>
        <source>soak timer</source>
        <translation>恆溫計時報警</translation>
    </message>
    <message>
        <source>Segment %1 target</source>
        <translation>第 %1 段終點溫度</translation>
    </message>
    <message>
        <source>The temperature at which the segment ends. SV moves to it in a straight line.</source>
        <translation>此段結束時的溫度。SV 沿直線移向此值。</translation>
    </message>
    <message>
        <source>Segment %1 time</source>
        <translation>第 %1 段時間</translation>
    </message>
    <message>
        <source>How long the segment lasts. A segment with no time and a target of 0 ends the group.</source>
        <translation>此段持續的時間。時間與終點溫度都是 0 的段表示組別結束。</translation>
    </message>
    <message>
        <source>Segment %1 output limit</source>
        <translation>第 %1 段輸出高限</translation>
    </message>
    <message>
        <source>The highest output during the segment. 0 means no heat.</source>
        <translation>此段期間的最高輸出。0 表示不加熱。</translation>
    </message>
    <message>
        <source>The power demanded from the main output. It can be written in manual mode only.</source>
        <translation>要求主輸出提供的功率。只有手動模式下才能寫入。</translation>
    </message>
    <message>
        <source>Cooling output</source>
        <translation>冷卻輸出</translation>
    </message>
    <message>
        <source>The demand on the second output. It can be written in manual mode only, and its own mode switch has no listed register.</source>
        <translation>第二組輸出的輸出量。只有手動模式下才能寫入，而它自己的手自動切換沒有列出暫存器。</translation>
    </message>
    <message>
        <source>heat/cool</source>
        <translation>加熱／冷卻</translation>
    </message>
    <message>
        <source>Process value</source>
        <translation>測量值</translation>
    </message>
    <message>
        <source>The temperature measured at the main input.</source>
        <translation>主輸入測得的溫度。</translation>
    </message>
    <message>
        <source>The value measured at the second input, where one is fitted and enabled.</source>
        <translation>第二組輸入測得的值（須已配備並啟用）。</translation>
    </message>
    <message>
        <source>Setpoint</source>
        <translation>設定值</translation>
    </message>
    <message>
        <source>The temperature to hold. While a program runs, the program moves it.</source>
        <translation>要保持的溫度。程序運行時由程序改變。</translation>
    </message>
    <message>
        <source>Alarm 1 mode</source>
        <translation>報警 1 模式</translation>
    </message>
    <message>
        <source>What alarm 1 watches. Changing it changes the meaning of AL1. The numbers of the modes are inferred.</source>
        <translation>報警 1 監看的條件。變更後 AL1 的含義也會改變。各模式的編號是推定的。</translation>
    </message>
    <message>
        <source>Alarm 1 value</source>
        <translation>報警 1 設定值</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as AD1 says.</source>
        <translation>視 AD1 而定，可以是與 SV 的偏差、溫度、段號或時間。</translation>
    </message>
    <message>
        <source>Alarm 1 hysteresis</source>
        <translation>報警 1 遲滯</translation>
    </message>
    <message>
        <source>How far PV must come back before the alarm clears. AL and HY may be the other way round.</source>
        <translation>PV 須回退多少，報警才會解除。AL 與 HY 的位置可能相反。</translation>
    </message>
    <message>
        <source>Alarm 2 mode</source>
        <translation>報警 2 模式</translation>
    </message>
    <message>
        <source>What alarm 2 watches. Changing it changes the meaning of AL2. The numbers of the modes are inferred.</source>
        <translation>報警 2 監看的條件。變更後 AL2 的含義也會改變。各模式的編號是推定的。</translation>
    </message>
    <message>
        <source>Alarm 2 value</source>
        <translation>報警 2 設定值</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as AD2 says.</source>
        <translation>視 AD2 而定，可以是與 SV 的偏差、溫度、段號或時間。</translation>
    </message>
    <message>
        <source>Alarm 2 hysteresis</source>
        <translation>報警 2 遲滯</translation>
    </message>
    <message>
        <source>Auto or manual</source>
        <translation>自動／手動</translation>
    </message>
    <message>
        <source>In manual mode the output stays where you put it, whatever the temperature does.</source>
        <translation>手動模式下，無論溫度如何變化，輸出都維持在您設定的值。</translation>
    </message>
    <message>
        <source>Say whether the controller is in automatic or manual mode. It is automatic unless somebody has switched it.</source>
        <translation>請指出控制器處於自動還是手動模式。除非有人切換過，否則是自動。</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Auto-tune</source>
        <translation>自動演算</translation>
    </message>
    <message>
        <source>Swings the output between its limits around SV, then replaces P, I and D. Returns to off when done. Tune with a typical load in the furnace.</source>
        <translation>在 SV 附近讓輸出於上下限之間擺動，然後取代 P、I、D。完成後自動關閉。進行時爐內請放入平常的負載。</translation>
    </message>
    <message>
        <source>Read AT in level 1. Setting it to 1 heats at full power, so switch the heater&apos;s supply off first.</source>
        <translation>請查看第 1 層的 AT。設為 1 會以全功率加熱，因此請先切斷加熱器的電源。</translation>
    </message>
    <message>
        <source>off</source>
        <translation>關</translation>
    </message>
    <message>
        <source>on</source>
        <translation>開</translation>
    </message>
    <message>
        <source>Proportional band</source>
        <translation>比例帶</translation>
    </message>
    <message>
        <source>The output swings fully over this share of the range. Smaller reacts harder.</source>
        <translation>在量程的這個比例內，輸出從最小變到最大。越小反應越強。</translation>
    </message>
    <message>
        <source>Integral time</source>
        <translation>積分時間</translation>
    </message>
    <message>
        <source>How quickly a lasting error is worked off. Smaller is quicker; 0 turns it off.</source>
        <translation>消除持續偏差的快慢。越小越快；0 表示關閉。</translation>
    </message>
    <message>
        <source>Derivative time</source>
        <translation>微分時間</translation>
    </message>
    <message>
        <source>How much the output brakes against a moving PV. 0 turns it off.</source>
        <translation>輸出抑制 PV 變動的強度。0 表示關閉。</translation>
    </message>
    <message>
        <source>Control direction</source>
        <translation>控制方向</translation>
    </message>
    <message>
        <source>Whether more output heats or cools. The wrong choice drives the temperature away from SV.</source>
        <translation>輸出增加時是加熱還是冷卻。選錯會使溫度遠離 SV。</translation>
    </message>
    <message>
        <source>Read OUD in level 2. The wrong direction can turn the output full on, so switch the heater&apos;s supply off before you change it.</source>
        <translation>請查看第 2 層的 OUD。方向錯誤可能導致全輸出，因此變更前請先切斷加熱器的電源。</translation>
    </message>
    <message>
        <source>heat</source>
        <translation>加熱</translation>
    </message>
    <message>
        <source>cool</source>
        <translation>冷卻</translation>
    </message>
    <message>
        <source>Output cycle</source>
        <translation>工作週期</translation>
    </message>
    <message>
        <source>0 for a current output, 1 for a solid-state relay, otherwise the period of a relay in seconds.</source>
        <translation>電流輸出設 0，固態繼電器設 1，其他值為繼電器的週期秒數。</translation>
    </message>
    <message>
        <source>Input type</source>
        <translation>輸入種類</translation>
    </message>
    <message>
        <source>The sensor on the main input. It must match the wiring and the links on the board, or PV is wrong.</source>
        <translation>主輸入的感測器。必須與配線及電路板上的短接帽一致，否則 PV 會錯誤。</translation>
    </message>
    <message>
        <source>Read INP in level 3. Another input type may reset LSP and USP, so note them before you change it.</source>
        <translation>請查看第 3 層的 INP。改用其他輸入種類可能會重設 LSP 與 USP，變更前請先記下它們。</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>設定值下限</translation>
    </message>
    <message>
        <source>The lowest setpoint allowed. The panel flags a PV below it.</source>
        <translation>允許的最低設定值。PV 低於此值時面板會提示。</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>設定值上限</translation>
    </message>
    <message>
        <source>The highest setpoint allowed. The panel flags a PV above it.</source>
        <translation>允許的最高設定值。PV 高於此值時面板會提示。</translation>
    </message>
    <message>
        <source>Lowest output</source>
        <translation>輸出下限</translation>
    </message>
    <message>
        <source>Automatic control never goes below this output.</source>
        <translation>自動控制的輸出絕不低於此值。</translation>
    </message>
    <message>
        <source>Highest output</source>
        <translation>輸出上限</translation>
    </message>
    <message>
        <source>Automatic control never goes above this output.</source>
        <translation>自動控制的輸出絕不高於此值。</translation>
    </message>
    <message>
        <source>What the first retransmission output carries.</source>
        <translation>第一組傳送輸出的內容。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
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
        <translation>副控配比係數</translation>
    </message>
    <message>
        <source>The second output as a share of the first: 100 is equal, 50 is half.</source>
        <translation>第二組輸出相對於第一組的比例：100 為相等，50 為一半。</translation>
    </message>
    <message>
        <source>Retransmission, low end</source>
        <translation>傳送量程下限</translation>
    </message>
    <message>
        <source>The value at the bottom of the retransmitted range.</source>
        <translation>傳送範圍最低端對應的值。</translation>
    </message>
    <message>
        <source>Retransmission, high end</source>
        <translation>傳送量程上限</translation>
    </message>
    <message>
        <source>The value at the top of the retransmitted range.</source>
        <translation>傳送範圍最高端對應的值。</translation>
    </message>
    <message>
        <source>Correction point 1</source>
        <translation>補償點 1</translation>
    </message>
    <message>
        <source>The reading at which TS1 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS1 所對應的讀值。三點都是 0 時不補償；TM1 = USP 時 TS1 為定值補償。</translation>
    </message>
    <message>
        <source>Correction 1</source>
        <translation>補償值 1</translation>
    </message>
    <message>
        <source>Added to the reading at TM1. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM1 處加到讀值上。暫存器表允許 -200 到 1000；面板上為 -100 到 100。</translation>
    </message>
    <message>
        <source>Correction point 2</source>
        <translation>補償點 2</translation>
    </message>
    <message>
        <source>The reading at which TS2 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS2 所對應的讀值。三點都是 0 時不補償；TM1 = USP 時 TS1 為定值補償。</translation>
    </message>
    <message>
        <source>Correction 2</source>
        <translation>補償值 2</translation>
    </message>
    <message>
        <source>Added to the reading at TM2. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM2 處加到讀值上。暫存器表允許 -200 到 1000；面板上為 -100 到 100。</translation>
    </message>
    <message>
        <source>Correction point 3</source>
        <translation>補償點 3</translation>
    </message>
    <message>
        <source>The reading at which TS3 applies. With all three points at 0 there is no correction; TM1 = USP makes TS1 a fixed offset.</source>
        <translation>TS3 所對應的讀值。三點都是 0 時不補償；TM1 = USP 時 TS1 為定值補償。</translation>
    </message>
    <message>
        <source>Correction 3</source>
        <translation>補償值 3</translation>
    </message>
    <message>
        <source>Added to the reading at TM3. The register table allows -200 to 1000; the panel offers -100 to 100.</source>
        <translation>在 TM3 處加到讀值上。暫存器表允許 -200 到 1000；面板上為 -100 到 100。</translation>
    </message>
    <message>
        <source>Program running</source>
        <translation>程序運行</translation>
    </message>
    <message>
        <source>Starts and stops the program; a pause does not show here. Unrelated to the soft-start item that the panel calls RAP.</source>
        <translation>啟動與停止程序；暫停不會顯示在這裡。與面板上名為 RAP 的軟啟動項目無關。</translation>
    </message>
    <message>
        <source>Say whether a program is running (the PRO lamp), not the panel&apos;s item RAP. Switch the heater&apos;s supply off before you start one, and let it reach segment 2.</source>
        <translation>請指出程序是否在運行（看 PRO 燈），而不是面板上的 RAP 項目。啟動程序前請先切斷加熱器的電源，並讓它運行到第 2 段。</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>running</source>
        <translation>運行中</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暫停</translation>
    </message>
    <message>
        <source>Start mode</source>
        <translation>啟動方式</translation>
    </message>
    <message>
        <source>0 holds SV with no program, and heats at once. With any other choice the output is off until a program is started.</source>
        <translation>0 表示不用程序而保持 SV，且會立即加熱。選其他值時，在程序啟動之前輸出都是關閉的。</translation>
    </message>
    <message>
        <source>Read STA in level 1. At 0 the controller heats to SV at once, so switch the heater&apos;s supply off before you change it.</source>
        <translation>請查看第 1 層的 STA。設為 0 時控制器會立即朝 SV 加熱，因此變更前請先切斷加熱器的電源。</translation>
    </message>
    <message>
        <source>fixed setpoint</source>
        <translation>定值控制</translation>
    </message>
    <message>
        <source>start from 0</source>
        <translation>從 0 啟動</translation>
    </message>
    <message>
        <source>start from PV</source>
        <translation>從 PV 啟動</translation>
    </message>
    <message>
        <source>start from PV, also after a power cut</source>
        <translation>從 PV 啟動，斷電後亦同</translation>
    </message>
    <message>
        <source>Selected group</source>
        <translation>選定的組別</translation>
    </message>
    <message>
        <source>The number of the first segment of the group that a start will run.</source>
        <translation>啟動時要運行的組別，以其第一段的段號表示。</translation>
    </message>
    <message>
        <source>Running segment</source>
        <translation>運行段號</translation>
    </message>
    <message>
        <source>The segment that is running now. Changing it jumps within the group.</source>
        <translation>目前正在運行的段。變更此值可在組別內跳段。</translation>
    </message>
    <message>
        <source>Read SN in level 1. It changes only while a program runs.</source>
        <translation>請查看第 1 層的 SN。它只在程序運行時才會變化。</translation>
    </message>
    <message>
        <source>Wait band</source>
        <translation>等待區</translation>
    </message>
    <message>
        <source>The clock of a soak stands still while PV is further than this from SV. With 0 it never waits.</source>
        <translation>PV 與 SV 的偏差大於此值時，恆溫段的計時會停住。0 表示從不等待。</translation>
    </message>
    <message>
        <source>Ramp gain factor</source>
        <translation>升溫增益係數</translation>
    </message>
    <message>
        <source>Changes the gain on a rising ramp, to follow it more closely.</source>
        <translation>改變升溫段的增益，使跟蹤更緊密。</translation>
    </message>
    <message>
        <source>Ramp error aim</source>
        <translation>升溫偏差希望值</translation>
    </message>
    <message>
        <source>How far PV may trail SV on a rising ramp.</source>
        <translation>升溫時容許 PV 落後 SV 的幅度。</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>循環次數</translation>
    </message>
    <message>
        <source>How many more times the group runs by itself after the first.</source>
        <translation>組別運行一次之後，再自動運行的次數。</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>結束方式</translation>
    </message>
    <message>
        <source>What happens after the last segment.</source>
        <translation>最後一段結束後的動作。</translation>
    </message>
    <message>
        <source>output off</source>
        <translation>關閉輸出</translation>
    </message>
    <message>
        <source>hold the last SV</source>
        <translation>保持最後的 SV</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>In the register table, but not explained by the manual. Shown raw and never written.</source>
        <translation>列在暫存器表中，但說明書沒有解釋。只顯示原始值，一律不寫入。</translation>
    </message>
    <message>
        <source>Input filter</source>
        <translation>輸入濾波</translation>
    </message>
    <message>
        <source>Smooths the main input.</source>
        <translation>使主輸入的讀值平滑。</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小數位數</translation>
    </message>
    <message>
        <source>Decimal places on the panel. It does not change the scale of any register.</source>
        <translation>面板上的小數位數。不會改變任何暫存器的倍率。</translation>
    </message>
    <message>
        <source>Manual lock</source>
        <translation>手動鎖定</translation>
    </message>
    <message>
        <source>Whether the controller may be put in manual mode.</source>
        <translation>是否允許將控制器切到手動模式。</translation>
    </message>
    <message>
        <source>manual allowed</source>
        <translation>手動開放</translation>
    </message>
    <message>
        <source>manual forbidden</source>
        <translation>手動禁止</translation>
    </message>
    <message>
        <source>Second input type</source>
        <translation>第二組輸入種類</translation>
    </message>
    <message>
        <source>The sensor on the second input.</source>
        <translation>第二組輸入的感測器。</translation>
    </message>
    <message>
        <source>Second input, low limit</source>
        <translation>第二組輸入下限</translation>
    </message>
    <message>
        <source>The bottom of the second input&apos;s range.</source>
        <translation>第二組輸入範圍的最低值。</translation>
    </message>
    <message>
        <source>Second input, high limit</source>
        <translation>第二組輸入上限</translation>
    </message>
    <message>
        <source>The top of the second input&apos;s range.</source>
        <translation>第二組輸入範圍的最高值。</translation>
    </message>
    <message>
        <source>Second input, offset</source>
        <translation>第二組輸入修正</translation>
    </message>
    <message>
        <source>Added to the second input&apos;s reading.</source>
        <translation>加到第二組輸入的讀值上。</translation>
    </message>
    <message>
        <source>Cooling output cycle</source>
        <translation>冷卻工作週期</translation>
    </message>
    <message>
        <source>Heat/cool gap</source>
        <translation>冷熱間隙</translation>
    </message>
    <message>
        <source>Overlap or dead band between the two outputs.</source>
        <translation>兩組輸出之間的重疊區或不靈敏區。</translation>
    </message>
    <message>
        <source>Cooling proportional band</source>
        <translation>冷卻比例帶</translation>
    </message>
    <message>
        <source>Cooling integral time</source>
        <translation>冷卻積分時間</translation>
    </message>
    <message>
        <source>Cooling derivative time</source>
        <translation>冷卻微分時間</translation>
    </message>
    <message>
        <source>Soft-start rise</source>
        <translation>軟啟動斜率溫度</translation>
    </message>
    <message>
        <source>SV climbs by this much in each RTM.</source>
        <translation>每經過一個 RTM，SV 上升此值。</translation>
    </message>
    <message>
        <source>Soft-start time</source>
        <translation>軟啟動斜率時間</translation>
    </message>
    <message>
        <source>The minutes in which SV climbs by RAP.</source>
        <translation>SV 上升一個 RAP 所用的分鐘數。</translation>
    </message>
    <message>
        <source>Countdown</source>
        <translation>倒計時</translation>
    </message>
    <message>
        <source>The minutes left in the running segment.</source>
        <translation>運行中的段還剩多少分鐘。</translation>
    </message>
    <message>
        <source>Alarm 3 value</source>
        <translation>報警 3 設定值</translation>
    </message>
    <message>
        <source>The value for the third alarm, where it is enabled.</source>
        <translation>第三組報警的設定值（須已啟用）。</translation>
    </message>
    <message>
        <source>Alarm 3 mode</source>
        <translation>報警 3 模式</translation>
    </message>
    <message>
        <source>What the third alarm watches.</source>
        <translation>第三組報警監看的條件。</translation>
    </message>
    <message>
        <source>Alarm 3 hysteresis</source>
        <translation>報警 3 遲滯</translation>
    </message>
    <message>
        <source>How far PV must come back before the third alarm clears.</source>
        <translation>PV 須回退多少，第三組報警才會解除。</translation>
    </message>
    <message>
        <source>Dry-out temperature</source>
        <translation>除濕溫度</translation>
    </message>
    <message>
        <source>Below this PV the output is held at LMO, to dry damp elements.</source>
        <translation>PV 低於此值時，輸出保持在 LMO，以烘乾受潮的加熱元件。</translation>
    </message>
    <message>
        <source>Dry-out output</source>
        <translation>除濕輸出</translation>
    </message>
    <message>
        <source>The output while PV is below SRT.</source>
        <translation>PV 低於 SRT 時的輸出。</translation>
    </message>
    <message>
        <source>Second retransmission</source>
        <translation>第二組傳送</translation>
    </message>
    <message>
        <source>What the second retransmission output carries; the choices are those of TH.</source>
        <translation>第二組傳送輸出的內容；選項與 TH 相同。</translation>
    </message>
    <message>
        <source>Panel lock</source>
        <translation>面板鎖定</translation>
    </message>
    <message>
        <source>Limits what the keys can change.</source>
        <translation>限制按鍵可修改的項目。</translation>
    </message>
    <message>
        <source>Main input zero</source>
        <translation>主輸入零點</translation>
    </message>
    <message>
        <source>Set at the factory; leave it alone.</source>
        <translation>出廠時已調好，請勿更動。</translation>
    </message>
    <message>
        <source>Main input span</source>
        <translation>主輸入滿度</translation>
    </message>
    <message>
        <source>Main output zero</source>
        <translation>主輸出零位</translation>
    </message>
    <message>
        <source>Trims the current signal.</source>
        <translation>微調電流訊號。</translation>
    </message>
    <message>
        <source>Main output span</source>
        <translation>主輸出滿度</translation>
    </message>
    <message>
        <source>Retransmission zero</source>
        <translation>傳送零位</translation>
    </message>
    <message>
        <source>Retransmission span</source>
        <translation>傳送滿度</translation>
    </message>
    <message>
        <source>Second retransmission zero</source>
        <translation>第二組傳送零位</translation>
    </message>
    <message>
        <source>Second retransmission span</source>
        <translation>第二組傳送滿度</translation>
    </message>
    <message>
        <source>Cold-junction temperature</source>
        <translation>冷端溫度</translation>
    </message>
    <message>
        <source>Cold-junction constant</source>
        <translation>冷端常數</translation>
    </message>
    <message>
        <source>Output soft start</source>
        <translation>輸出軟啟動</translation>
    </message>
    <message>
        <source>Seconds over which the output comes up, 0 to 30.</source>
        <translation>輸出逐漸升高所用的秒數，0 到 30。</translation>
    </message>
    <message>
        <source>Line format</source>
        <translation>通訊格式</translation>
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
        <translation>1 為 4800，每加一級加倍，6 為 153600。0 會離開 Modbus，改為主從通訊。</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>站號</translation>
    </message>
    <message>
        <source>The controller&apos;s Modbus address.</source>
        <translation>控制器的 Modbus 位址。</translation>
    </message>
    <message>
        <source>Overshoot control</source>
        <translation>超調抑制</translation>
    </message>
    <message>
        <source>0 is plain PID. Other values add fuzzy control on a cold start.</source>
        <translation>0 為單純的 PID。其他值會在冷態啟動時加入模糊控制。</translation>
    </message>
    <message>
        <source>Working point</source>
        <translation>工作點</translation>
    </message>
    <message>
        <source>The output that holds the temperature steady. An auto-tune sets it.</source>
        <translation>使溫度保持穩定的輸出量。由自動演算設定。</translation>
    </message>
    <message>
        <source>Second input use</source>
        <translation>第二組輸入用途</translation>
    </message>
    <message>
        <source>0 off, 1 shown, 2 external SV, 3 load-break alarm.</source>
        <translation>0 關閉，1 顯示，2 外部 SV，3 負載斷路報警。</translation>
    </message>
    <message>
        <source>Second input zero</source>
        <translation>第二組輸入零點</translation>
    </message>
    <message>
        <source>Calibrates the second input.</source>
        <translation>校正第二組輸入。</translation>
    </message>
    <message>
        <source>Second input span</source>
        <translation>第二組輸入滿度</translation>
    </message>
    <message>
        <source>Link and lock</source>
        <translation>通訊與鎖定</translation>
    </message>
    <message>
        <source>The manual names no key for level 4. Here it is SET, held in level 3.</source>
        <translation>說明書未提到進入第 4 層的按鍵。這裡是在第 3 層按住 SET。</translation>
    </message>
    <message>
        <source>Lit while the main output is on.</source>
        <translation>主輸出動作時亮。</translation>
    </message>
    <message>
        <source>Lit while the cooling output is on, or a valve is closing.</source>
        <translation>冷卻輸出動作或閥門正在關閉時亮。</translation>
    </message>
    <message>
        <source>Lit while alarm 3 is on. The real lamp is also lit by retransmission.</source>
        <translation>報警 3 動作時亮。實機上的這個燈在傳送輸出時也會亮。</translation>
    </message>
    <message>
        <source>Lit in manual mode.</source>
        <translation>手動模式時亮。</translation>
    </message>
    <message>
        <source>deviation high, not on first approach</source>
        <translation>偏差高報警，第一次不報</translation>
    </message>
    <message>
        <source>inside band, not on first approach</source>
        <translation>區域內報警，第一次不報</translation>
    </message>
    <message>
        <source>absolute high, not on first approach</source>
        <translation>絕對值高報警，第一次不報</translation>
    </message>
    <message>
        <source>on until a sensor fault</source>
        <translation>平時接通，感測器故障時斷開</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD1 says.</source>
        <translation>視 ALD1 而定，可以是與 SV 的偏差、溫度、段號或時間。</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD2 says.</source>
        <translation>視 ALD2 而定，可以是與 SV 的偏差、溫度、段號或時間。</translation>
    </message>
    <message>
        <source>The time left in the running segment. Changing it shortens or lengthens this run of the segment.</source>
        <translation>運行中的段還剩多少時間。變更此值可縮短或延長該段的本次運行。</translation>
    </message>
    <message>
        <source>The output swings fully over this share of the range. Smaller reacts harder. 0 selects on/off control.</source>
        <translation>在量程的這個比例內，輸出從最小變到最大。越小反應越強。0 表示 ON/OFF 控制。</translation>
    </message>
    <message>
        <source>On/off hysteresis</source>
        <translation>ON/OFF 遲滯</translation>
    </message>
    <message>
        <source>The dead band around SV while P1 is 0.</source>
        <translation>P1 為 0 時，SV 附近的不靈敏區。</translation>
    </message>
    <message>
        <source>Cooling on/off hysteresis</source>
        <translation>冷卻 ON/OFF 遲滯</translation>
    </message>
    <message>
        <source>The dead band of the second output while P2 is 0.</source>
        <translation>P2 為 0 時，第二組輸出的不靈敏區。</translation>
    </message>
    <message>
        <source>Limits what the keys can change. The manual gives four-digit codes but not the numbers behind them, so the value is kept raw.</source>
        <translation>限制按鍵可修改的項目。說明書只列出四位代碼，沒有對應的數值，因此保留原始值。</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>未鎖定</translation>
    </message>
    <message>
        <source>SV only</source>
        <translation>僅可改 SV</translation>
    </message>
    <message>
        <source>level 1 only</source>
        <translation>僅可改第 1 層</translation>
    </message>
    <message>
        <source>all locked</source>
        <translation>全部鎖定</translation>
    </message>
    <message>
        <source>What alarm 1 watches. Changing it changes the meaning of AL1. That 0 turns it off is inferred.</source>
        <translation>報警 1 監看的條件。變更後 AL1 的含義也會改變。0 表示關閉是推定的。</translation>
    </message>
    <message>
        <source>What alarm 2 watches. Changing it changes the meaning of AL2. That 0 turns it off is inferred.</source>
        <translation>報警 2 監看的條件。變更後 AL2 的含義也會改變。0 表示關閉是推定的。</translation>
    </message>
    <message>
        <source>Alarm hysteresis</source>
        <translation>報警遲滯</translation>
    </message>
    <message>
        <source>How far PV must come back before an alarm clears.</source>
        <translation>PV 須回退多少，報警才會解除。</translation>
    </message>
    <message>
        <source>Valve travel time</source>
        <translation>閥門全程時間</translation>
    </message>
    <message>
        <source>How long the motor takes from closed to fully open.</source>
        <translation>馬達從全關到全開所需的時間。</translation>
    </message>
    <message>
        <source>-701 valve drive</source>
        <translation>-701 閥門驅動</translation>
    </message>
    <message>
        <source>Alarm inversion</source>
        <translation>報警反轉</translation>
    </message>
    <message>
        <source>Reverses alarm contacts: 100 for alarm 1, 110 for alarms 1 and 2.</source>
        <translation>反轉報警接點：100 為報警 1，110 為報警 1 和 2。</translation>
    </message>
    <message>
        <source>Parity and stop bits. Changing it cuts the link. The numbers behind the panel&apos;s labels are not documented.</source>
        <translation>校驗位與停止位。變更會切斷連線。面板上各標示對應的數值沒有文件記載。</translation>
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
        <translation>控制器的 Modbus 位址。變更會切斷連線。</translation>
    </message>
    <message>
        <source>Changing it cuts the link, and 0 leaves Modbus altogether, which only the panel can undo.</source>
        <translation>變更會切斷連線；設為 0 會完全離開 Modbus，只能在面板上改回。</translation>
    </message>
    <message>
        <source>master/slave</source>
        <translation>主從通訊</translation>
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
        <translation>加到主輸入的讀值上。</translation>
    </message>
    <message>
        <source>0 is plain PID. Other values add fuzzy control against overshoot, which needs an auto-tune.</source>
        <translation>0 為單純的 PID。其他值會加入防超調的模糊控制，須先做自動演算。</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>時間單位</translation>
    </message>
    <message>
        <source>The unit of the segment times of all groups. Changing it makes every program 60 times longer or shorter.</source>
        <translation>所有組別各段時間的單位。變更後每個程序的時間都會變成 60 倍或 1/60。</translation>
    </message>
    <message>
        <source>Read C-T in level 1. If you change it, put it back: it is the unit of every program.</source>
        <translation>請查看第 1 層的 C-T。若有變更，請改回原值：它是所有程序的時間單位。</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分鐘</translation>
    </message>
    <message>
        <source>What the second current output carries.</source>
        <translation>第二組電流輸出的內容。</translation>
    </message>
    <message>
        <source>Multiplies P on a rising ramp, to follow it more closely.</source>
        <translation>在升溫段將 P 乘以此值，使跟蹤更緊密。</translation>
    </message>
    <message>
        <source>Keep SV from the bus</source>
        <translation>保存通訊寫入的 SV</translation>
    </message>
    <message>
        <source>Whether an SV written over Modbus is kept through a power cut.</source>
        <translation>經由 Modbus 寫入的 SV 在斷電後是否保存。</translation>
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
        <translation>報警 1 狀態</translation>
    </message>
    <message>
        <source>Whether alarm 1 is active.</source>
        <translation>報警 1 是否動作。</translation>
    </message>
    <message>
        <source>Alarm 2 state</source>
        <translation>報警 2 狀態</translation>
    </message>
    <message>
        <source>Whether alarm 2 is active.</source>
        <translation>報警 2 是否動作。</translation>
    </message>
    <message>
        <source>Alarm 3 state</source>
        <translation>報警 3 狀態</translation>
    </message>
    <message>
        <source>Whether alarm 3 is active.</source>
        <translation>報警 3 是否動作。</translation>
    </message>
    <message>
        <source>three alarms</source>
        <translation>三組報警</translation>
    </message>
    <message>
        <source>What alarm 3 watches. Changing it changes the meaning of AL3. That 0 turns it off is inferred.</source>
        <translation>報警 3 監看的條件。變更後 AL3 的含義也會改變。0 表示關閉是推定的。</translation>
    </message>
    <message>
        <source>A distance from SV, a temperature, a segment number or a time, as ALD3 says.</source>
        <translation>視 ALD3 而定，可以是與 SV 的偏差、溫度、段號或時間。</translation>
    </message>
    <message>
        <source>Overlap or dead band between the two outputs, -50 to 50.</source>
        <translation>兩組輸出之間的重疊區或不靈敏區，-50 到 50。</translation>
    </message>
    <message>
        <source>Step pulse pause</source>
        <translation>步進脈衝間歇</translation>
    </message>
    <message>
        <source>Seconds between the pulses to a valve motor, 0 to 30.</source>
        <translation>送往閥門馬達的脈衝之間相隔的秒數，0 到 30。</translation>
    </message>
    <message>
        <source>Cooling output zero</source>
        <translation>冷卻輸出零位</translation>
    </message>
    <message>
        <source>Cooling output span</source>
        <translation>冷卻輸出滿度</translation>
    </message>
    <message>
        <source>The second output as a share of the first, 1 to 300.</source>
        <translation>第二組輸出相對於第一組的比例，1 到 300。</translation>
    </message>
    <message>
        <source>Output contact type</source>
        <translation>輸出觸點類型</translation>
    </message>
    <message>
        <source>Valve dead band</source>
        <translation>閥門不靈敏區</translation>
    </message>
    <message>
        <source>Changes of output smaller than this, 0.2 to 5 %, do not move the valve.</source>
        <translation>輸出的變化小於此值（0.2 到 5 %）時，閥門不動作。</translation>
    </message>
    <message>
        <source>0 is off and 2 takes SV from the second input. Any value but 0 opens level 4.</source>
        <translation>0 為關閉，2 為從第二組輸入取得 SV。0 以外的值都會開放第 4 層。</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>溫度單位</translation>
    </message>
    <message>
        <source>0 is °C and 1 is °F. It cannot be read, so you give the unit for each station.</source>
        <translation>0 為 °C，1 為 °F。此項無法讀取，因此須由您指定各站的單位。</translation>
    </message>
</context>
<context>
    <name>rampsoak::Tr</name>
    <message>
        <source>%1 lacks station %2, which could not be read then.</source>
        <translation>%1 缺少 %2 號站，當時無法讀取該站。</translation>
    </message>
    <message>
        <source>%1 holds no bus %2.</source>
        <translation>%1 中沒有匯流排 %2。</translation>
    </message>
    <message>
        <source>--from needs --station, to name the stations that it is for.</source>
        <translation>--from 須搭配 --station，以指定目標站。</translation>
    </message>
    <message>
        <source>Neither backup holds station %1.</source>
        <translation>兩份備份都沒有 %1 號站。</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>沒有差異。</translation>
    </message>
    <message>
        <source>Differences: %1</source>
        <translation>差異：%1 項</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>備份</translation>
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
        <translation>不需還原。</translation>
    </message>
    <message>
        <source>Values to restore: %1</source>
        <translation>要還原的數值：%1 項</translation>
    </message>
    <message>
        <source>now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>%1: Its running program will be stopped.</source>
        <translation>%1：正在運行的程序將被停止。</translation>
    </message>
    <message>
        <source>%1: A program is running, so the restore will need --stop.</source>
        <translation>%1：程序正在運行，還原時須加上 --stop。</translation>
    </message>
    <message>
        <source>Saved %1 of %2 stations in %3.</source>
        <translation>已將 %2 個站中的 %1 個存入 %3。</translation>
    </message>
    <message>
        <source>It is missing from the backup.</source>
        <translation>備份中缺少此站。</translation>
    </message>
    <message>
        <source>Overwrite these values (%1)?</source>
        <translation>要覆寫這些數值（%1 項）嗎？</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的設定已存於 %1。</translation>
    </message>
    <message>
        <source>Then add --time-unit s or --time-unit min.</source>
        <translation>然後加上 --time-unit s 或 --time-unit min。</translation>
    </message>
    <message>
        <source>Choose another place with --first-segment, or add --yes to accept that.</source>
        <translation>請用 --first-segment 另選位置，或加上 --yes 表示接受。</translation>
    </message>
    <message>
        <source>Look at the PRO lamp on the panel, and add --yes to send the toggle anyway.</source>
        <translation>請查看面板上的 PRO 燈；若仍要送出切換指令，請加上 --yes。</translation>
    </message>
    <message>
        <source>Add --from-unit C or --from-unit F.</source>
        <translation>請加上 --from-unit C 或 --from-unit F。</translation>
    </message>
    <message>
        <source>Nothing was written: there is no terminal to confirm on.</source>
        <translation>未寫入任何內容：沒有可供確認的終端機。</translation>
    </message>
    <message>
        <source>Add --yes.</source>
        <translation>請加上 --yes。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未寫入任何內容。</translation>
    </message>
    <message>
        <source>No port is given.</source>
        <translation>未指定連接埠。</translation>
    </message>
    <message>
        <source>Add --port with a serial device, tcp://host:502, rtu+tcp://host:4001 or demo, or add --workspace.</source>
        <translation>請加上 --port 並指定序列裝置、tcp://host:502、rtu+tcp://host:4001 或 demo，或加上 --workspace。</translation>
    </message>
    <message>
        <source>The workspace has no bus %1.</source>
        <translation>工作區中沒有匯流排 %1。</translation>
    </message>
    <message>
        <source>It has: %1.</source>
        <translation>其中有：%1。</translation>
    </message>
    <message>
        <source>%1 has no bus.</source>
        <translation>%1 中沒有匯流排。</translation>
    </message>
    <message>
        <source>No bus of the workspace has station %1.</source>
        <translation>工作區的匯流排都沒有 %1 號站。</translation>
    </message>
    <message>
        <source>Several buses have a station %1.</source>
        <translation>有多條匯流排都有 %1 號站。</translation>
    </message>
    <message>
        <source>Add --bus.</source>
        <translation>請加上 --bus。</translation>
    </message>
    <message>
        <source>The workspace has no station.</source>
        <translation>工作區中沒有任何站。</translation>
    </message>
    <message>
        <source>The workspace has several stations.</source>
        <translation>工作區中有多個站。</translation>
    </message>
    <message>
        <source>Choose with --station.</source>
        <translation>請用 --station 選擇。</translation>
    </message>
    <message>
        <source>There is no history: %1 does not exist.</source>
        <translation>沒有歷史資料：%1 不存在。</translation>
    </message>
    <message>
        <source>For the demo plant&apos;s, add --port demo.</source>
        <translation>若要示範廠區的資料，請加上 --port demo。</translation>
    </message>
    <message>
        <source>Record some, or give --data-dir.</source>
        <translation>請先記錄，或指定 --data-dir。</translation>
    </message>
    <message>
        <source>The history has no such station or bus.</source>
        <translation>歷史資料中沒有這個站或匯流排。</translation>
    </message>
    <message>
        <source>--to is not after --from.</source>
        <translation>--to 必須晚於 --from。</translation>
    </message>
    <message>
        <source>Saved %1 rows as %2.</source>
        <translation>已將 %1 筆資料儲存為 %2。</translation>
    </message>
    <message>
        <source>These are the newest %1. Use --to for older ones.</source>
        <translation>這是最新的 %1 筆。較早的請用 --to 查看。</translation>
    </message>
    <message>
        <source>%1: %2 registers written in all.</source>
        <translation>%1：累計寫入暫存器 %2 次。</translation>
    </message>
    <message>
        <source>a number of days</source>
        <translation>天數</translation>
    </message>
    <message>
        <source>Delete what is older than %1 days, for good and from now on?</source>
        <translation>要從現在起永久刪除超過 %1 天的資料嗎？</translation>
    </message>
    <message>
        <source>No run has been recorded.</source>
        <translation>尚無運行記錄。</translation>
    </message>
    <message>
        <source>a run&apos;s number</source>
        <translation>運行編號</translation>
    </message>
    <message>
        <source>%1. %2 Saved as %3.</source>
        <translation>%1。%2 已儲存為 %3。</translation>
    </message>
    <message>
        <source>The nearest is --%1.</source>
        <translation>最接近的是 --%1。</translation>
    </message>
    <message>
        <source>See --help.</source>
        <translation>請參閱 --help。</translation>
    </message>
    <message>
        <source>--%1 is given twice.</source>
        <translation>--%1 重複指定。</translation>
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
        <translation>%1 後面還需要子命令。</translation>
    </message>
    <message>
        <source>There is no command %1.</source>
        <translation>沒有 %1 這個命令。</translation>
    </message>
    <message>
        <source>The nearest is &quot;%1&quot;; see --help.</source>
        <translation>最接近的是 &quot;%1&quot;；請參閱 --help。</translation>
    </message>
    <message>
        <source>Usage: rampsoak-cli %1 %2</source>
        <translation>用法：rampsoak-cli %1 %2</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>缺少引數。</translation>
    </message>
    <message>
        <source>%1 is one argument too many.</source>
        <translation>%1 是多餘的引數。</translation>
    </message>
    <message>
        <source>%1 has no option --%2.</source>
        <translation>%1 沒有 --%2 選項。</translation>
    </message>
    <message>
        <source>%1 is not a time unit.</source>
        <translation>%1 不是時間單位。</translation>
    </message>
    <message>
        <source>Use s or min.</source>
        <translation>請使用 s 或 min。</translation>
    </message>
    <message>
        <source>%1 is not a format.</source>
        <translation>%1 不是可用的格式。</translation>
    </message>
    <message>
        <source>Give a plain number, in the unit of the file.</source>
        <translation>請只輸入數字，單位與檔案相同。</translation>
    </message>
    <message>
        <source>Expected a number from %1 to %2, not %3.</source>
        <translation>應為 %1 到 %2 的數字，而不是 %3。</translation>
    </message>
    <message>
        <source>Expected point or comma, not %1.</source>
        <translation>應為 point 或 comma，而不是 %1。</translation>
    </message>
    <message>
        <source>At most %1 characters are kept.</source>
        <translation>最多保留 %1 個字元。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>數字</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>毫秒數</translation>
    </message>
    <message>
        <source>Expected %1 from %2 to %3, not %4.</source>
        <translation>應為 %2 到 %3 的%1，而不是 %4。</translation>
    </message>
    <message>
        <source>Give --port or --workspace, not both.</source>
        <translation>--port 與 --workspace 只能指定其中一個。</translation>
    </message>
    <message>
        <source>CT reads 0, so the times are taken as seconds and shown in minutes. If the panel&apos;s C-T says minutes, add --time-unit min.</source>
        <translation>CT 讀值為 0，因此時間視為秒，並以分鐘顯示。若面板的 C-T 是分鐘，請加上 --time-unit min。</translation>
    </message>
    <message>
        <source>The workspace says that it works in %1.</source>
        <translation>工作區記載此站使用 %1。</translation>
    </message>
    <message>
        <source>The recipe is in %1, and the controller is taken to work in %2.</source>
        <translation>配方使用 %1，而控制器被視為使用 %2。</translation>
    </message>
    <message>
        <source>Convert it with &quot;recipe convert --unit&quot;, or give the controller&apos;s unit with --unit.</source>
        <translation>請用 &quot;recipe convert --unit&quot; 轉換，或用 --unit 指定控制器的單位。</translation>
    </message>
    <message>
        <source>%1: the recipe is in %2, verified and selected. It lasts %3.</source>
        <translation>%1：配方已寫入%2，並已驗證及選定。歷時 %3。</translation>
    </message>
    <message>
        <source>program read takes one station.</source>
        <translation>program read 只能用於一個站。</translation>
    </message>
    <message>
        <source>Choose it with --station.</source>
        <translation>請用 --station 選擇。</translation>
    </message>
    <message>
        <source>There is no program at segment %1.</source>
        <translation>第 %1 段沒有程序。</translation>
    </message>
    <message>
        <source>&quot;program list&quot; shows all groups.</source>
        <translation>&quot;program list&quot; 可列出所有組別。</translation>
    </message>
    <message>
        <source>Saved %1 in %2.</source>
        <translation>已將%1存入 %2。</translation>
    </message>
    <message>
        <source>up to %1 %2</source>
        <translation>最高 %1 %2</translation>
    </message>
    <message>
        <source>selected, from segment %1</source>
        <translation>已選定，從第 %1 段起</translation>
    </message>
    <message>
        <source>half written</source>
        <translation>未寫完</translation>
    </message>
    <message>
        <source>no program</source>
        <translation>沒有程序</translation>
    </message>
    <message>
        <source>a segment</source>
        <translation>段號</translation>
    </message>
    <message>
        <source>%1 takes one station.</source>
        <translation>%1 只能用於一個站。</translation>
    </message>
    <message>
        <source>The group at segment %1 is selected.</source>
        <translation>已選定第 %1 段的組別。</translation>
    </message>
    <message>
        <source>No group begins at segment %1.</source>
        <translation>沒有從第 %1 段開始的組別。</translation>
    </message>
    <message>
        <source>Delete the group in %1 of %2?</source>
        <translation>要刪除 %2 中%1的組別嗎？</translation>
    </message>
    <message>
        <source>The group in %1 is deleted.</source>
        <translation>已刪除%1的組別。</translation>
    </message>
    <message>
        <source>No model is given.</source>
        <translation>未指定機型。</translation>
    </message>
    <message>
        <source>Add --model p900x or --model m2000.</source>
        <translation>請加上 --model p900x 或 --model m2000。</translation>
    </message>
    <message>
        <source>The %1 counts its program in minutes only.</source>
        <translation>%1 的程序只能以分鐘計時。</translation>
    </message>
    <message>
        <source>From %1 %2, it lasts %3 and takes %4 of the %5&apos;s %6 segments.</source>
        <translation>從 %1 %2 開始，歷時 %3，佔用 %5 的 %6 段中的 %4 段。</translation>
    </message>
    <message>
        <source>%1 does not say whether it is in °C or °F.</source>
        <translation>%1 未標示單位是 °C 還是 °F。</translation>
    </message>
    <message>
        <source>Saved %1. It lasts %2, and goes up to %3 %4.</source>
        <translation>已儲存 %1。歷時 %2，最高 %3 %4。</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>已重新連線。</translation>
    </message>
    <message>
        <source>Recording to %1. Ctrl+C ends it.</source>
        <translation>正在記錄到 %1。按 Ctrl+C 結束。</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 個樣本</translation>
    </message>
    <message>
        <source>%1 polls with no answer</source>
        <translation>%1 次輪詢沒有應答</translation>
    </message>
    <message>
        <source>No station answered.</source>
        <translation>所有站都沒有應答。</translation>
    </message>
    <message>
        <source>alarms: %1</source>
        <translation>報警：%1</translation>
    </message>
    <message>
        <source>(simulated)</source>
        <translation>（模擬）</translation>
    </message>
    <message>
        <source>A scan takes one bus.</source>
        <translation>一次只能掃描一條匯流排。</translation>
    </message>
    <message>
        <source>unknown device</source>
        <translation>未知裝置</translation>
    </message>
    <message>
        <source>No station was found.</source>
        <translation>找不到任何站。</translation>
    </message>
    <message>
        <source>Check the power and the wiring, try swapping A and B, or add --slow and a longer --timeout.</source>
        <translation>請檢查電源與配線、試著對調 A、B 兩線，或加上 --slow 與較長的 --timeout。</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>離線</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未讀取</translation>
    </message>
    <message>
        <source>%1: %2 is %3 already.</source>
        <translation>%1：%2 已經是 %3。</translation>
    </message>
    <message>
        <source>%1: %2 is now %3; it was %4.</source>
        <translation>%1：%2 現在是 %3，原為 %4。</translation>
    </message>
    <message>
        <source>%1 is not a date.</source>
        <translation>%1 不是日期。</translation>
    </message>
    <message>
        <source>Write it like 2026-01-31, &quot;2026-01-31 08:00&quot; or 2026-01-31T08:00Z.</source>
        <translation>請寫成 2026-01-31、&quot;2026-01-31 08:00&quot; 或 2026-01-31T08:00Z。</translation>
    </message>
    <message>
        <source>Daylight saving skips %1.</source>
        <translation>因日光節約時間，%1 不存在。</translation>
    </message>
    <message>
        <source>Daylight saving repeats %1.</source>
        <translation>因日光節約時間，%1 會出現兩次。</translation>
    </message>
    <message>
        <source>Add its offset, such as +01:00.</source>
        <translation>請加上時差，例如 +01:00。</translation>
    </message>
    <message>
        <source>Station %1: %2</source>
        <translation>%1 號站：%2</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>物件</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>加引號的文字</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>介於 %1 到 %2 的整數</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a list of at most %1 items</source>
        <translation>最多 %1 項的清單</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>下列之一：%1</translation>
    </message>
    <message>
        <source>%1 is not known here. The nearest name is %2.</source>
        <translation>此處無法識別 %1。最接近的名稱是 %2。</translation>
    </message>
    <message>
        <source>Expected %1.</source>
        <translation>應為%1。</translation>
    </message>
    <message>
        <source>Missing. Expected %1.</source>
        <translation>缺少此項，應為%1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>檔案是空的。</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON (%2).</source>
        <translation>第 %1 行不是有效的 JSON（%2）。</translation>
    </message>
    <message>
        <source>The file is cut short, damaged or of another kind.</source>
        <translation>檔案不完整、已損壞或類型不符。</translation>
    </message>
    <message>
        <source>This is not a %1 file.</source>
        <translation>這不是 %1 檔案。</translation>
    </message>
    <message>
        <source>This is a %1 file, not a %2 file.</source>
        <translation>這是 %1 檔案，不是 %2 檔案。</translation>
    </message>
    <message>
        <source>A newer Rampsoak wrote this file: it is version %1, and this one reads up to %2.</source>
        <translation>此檔案由較新的 Rampsoak 寫入：檔案版本為 %1，本軟體最高只能讀取版本 %2。</translation>
    </message>
    <message>
        <source>Update Rampsoak to open it.</source>
        <translation>請更新 Rampsoak 後再開啟。</translation>
    </message>
    <message>
        <source>%1 is not a line format.</source>
        <translation>%1 不是通訊格式。</translation>
    </message>
    <message>
        <source>Use 8N1, 8E1, 8O1 or 8N2.</source>
        <translation>請使用 8N1、8E1、8O1 或 8N2。</translation>
    </message>
    <message>
        <source>%1 is not a baud rate of these controllers.</source>
        <translation>%1 不是這些控制器支援的波特率。</translation>
    </message>
    <message>
        <source>Use 4800, 9600, 19200, 38400, 76800 or 153600.</source>
        <translation>請使用 4800、9600、19200、38400、76800 或 153600。</translation>
    </message>
    <message>
        <source>%1 is not a station or a range of stations.</source>
        <translation>%1 不是站號或站號範圍。</translation>
    </message>
    <message>
        <source>Stations go from 1 to 255. Write a list like 1,2,5-9.</source>
        <translation>站號為 1 到 255。請寫成 1,2,5-9 的形式。</translation>
    </message>
    <message>
        <source>%1 could mean %2 or %3.</source>
        <translation>%1 可能是 %2，也可能是 %3。</translation>
    </message>
    <message>
        <source>Write it without a thousands separator, or with one more decimal.</source>
        <translation>請去掉千分位符號，或多寫一位小數。</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 不是數字。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>所在的資料夾不存在</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation>無法儲存 %1：%2。</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>這不是文字檔。</translation>
    </message>
    <message>
        <source>Line %1 is in an unknown encoding.</source>
        <translation>第 %1 行的編碼無法識別。</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>請將檔案存成 UTF-8。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 是資料夾，不是檔案。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>無法讀取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2.</source>
        <translation>%1 超過 %2 的大小上限。</translation>
    </message>
    <message>
        <source>The bus was closed.</source>
        <translation>匯流排已關閉。</translation>
    </message>
    <message>
        <source>There is no station %1.</source>
        <translation>沒有 %1 號站。</translation>
    </message>
    <message>
        <source>Nothing is written while &quot;Monitor only&quot; is on.</source>
        <translation>「僅監看」啟用時不會寫入任何內容。</translation>
    </message>
    <message>
        <source>The connection broke before this write, so it was not sent.</source>
        <translation>連線在此次寫入前中斷，因此並未送出。</translation>
    </message>
    <message>
        <source>Check the station, and try again.</source>
        <translation>請檢查該站後再試一次。</translation>
    </message>
    <message>
        <source>No answer.</source>
        <translation>沒有應答。</translation>
    </message>
    <message>
        <source>The computer was asleep, so the connection is being made anew.</source>
        <translation>電腦曾進入睡眠，正在重新連線。</translation>
    </message>
    <message>
        <source>Connected.</source>
        <translation>已連線。</translation>
    </message>
    <message>
        <source>No answer: %1.</source>
        <translation>沒有應答：%1。</translation>
    </message>
    <message>
        <source>It refused to %1, with the Modbus exception &quot;%2&quot;.</source>
        <translation>控制器拒絕%1，Modbus 異常為「%2」。</translation>
    </message>
    <message>
        <source>it may answer an earlier request</source>
        <translation>可能是先前請求的應答</translation>
    </message>
    <message>
        <source>it came late, after %1 ms</source>
        <translation>遲到，%1 ms 後才收到</translation>
    </message>
    <message>
        <source>that request was answered already</source>
        <translation>該請求已有應答</translation>
    </message>
    <message>
        <source>it fits no request</source>
        <translation>不符合任何請求</translation>
    </message>
    <message>
        <source>No readable answer, only garbled bytes.</source>
        <translation>沒有可解讀的應答，只有亂碼。</translation>
    </message>
    <message>
        <source>Check the baud rate and format, and that no two controllers share its address.</source>
        <translation>請檢查波特率與格式，並確認沒有兩台控制器共用此位址。</translation>
    </message>
    <message>
        <source>Check its power, wiring and address, and that it is set to %1.</source>
        <translation>請檢查其電源、配線與位址，並確認已設為 %1。</translation>
    </message>
    <message>
        <source>The gateway does not answer the connection.</source>
        <translation>閘道器未回應連線。</translation>
    </message>
    <message>
        <source>Check the address, the network and the gateway&apos;s power.</source>
        <translation>請檢查位址、網路與閘道器的電源。</translation>
    </message>
    <message>
        <source>Reading station %1</source>
        <translation>正在讀取 %1 號站</translation>
    </message>
    <message>
        <source>It reads as the model %1, not %2.</source>
        <translation>讀到的機型是 %1，不是 %2。</translation>
    </message>
    <message>
        <source>Check the station number, or let the model be detected.</source>
        <translation>請檢查站號，或改為自動偵測機型。</translation>
    </message>
    <message>
        <source>This is an unknown device: its registers fit no known model.</source>
        <translation>這是未知裝置：其暫存器不符合任何已知機型。</translation>
    </message>
    <message>
        <source>Nothing is written to it. Check the station number.</source>
        <translation>不會對它寫入任何內容。請檢查站號。</translation>
    </message>
    <message>
        <source>Station %1: its replies come twice or collide. Two controllers probably have this address; switch one off, or check IDNO on each panel.</source>
        <translation>%1 號站：應答重複或互相衝突。可能有兩台控制器使用此位址；請關掉其中一台，或在各面板上檢查 IDNO。</translation>
    </message>
    <message>
        <source>Station %1 answers after up to %2 ms. Raise the timeout above that.</source>
        <translation>%1 號站最慢 %2 ms 才應答。請將逾時設得比這更長。</translation>
    </message>
    <message>
        <source>Station %1 gets replies that fit no request. Check for a second master on the line.</source>
        <translation>%1 號站出現不符合任何請求的應答。請檢查線路上是否有第二個主站。</translation>
    </message>
    <message>
        <source>Station %1 answers only part of the time. Check its wiring, and that no two controllers have this address.</source>
        <translation>%1 號站時而應答、時而不應答。請檢查其配線，並確認沒有兩台控制器使用此位址。</translation>
    </message>
    <message>
        <source>Station %1 has never answered. Check its power, address, baud rate and format.</source>
        <translation>%1 號站從未應答。請檢查其電源、位址、波特率與格式。</translation>
    </message>
    <message>
        <source>Replies of most stations are garbled. Check the baud rate and format, the terminating resistors and the cable&apos;s shield.</source>
        <translation>多數站的應答是亂碼。請檢查波特率與格式、終端電阻及電纜的屏蔽層。</translation>
    </message>
    <message>
        <source>No station answers. Check the baud rate and format, and try swapping the A and B wires.</source>
        <translation>所有站都沒有應答。請檢查波特率與格式，並試著對調 A、B 兩線。</translation>
    </message>
    <message>
        <source>The adapter echoes what it sends. This is handled, and needs no setting.</source>
        <translation>轉換器會回送它送出的內容。這已自動處理，不需設定。</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>送出</translation>
    </message>
    <message>
        <source>answer</source>
        <translation>應答</translation>
    </message>
    <message>
        <source>ignored</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>echo</source>
        <translation>回送</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>雜訊</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>逾時</translation>
    </message>
    <message>
        <source>link</source>
        <translation>連線</translation>
    </message>
    <message>
        <source>%1 is not a port.</source>
        <translation>%1 不是連接埠。</translation>
    </message>
    <message>
        <source>%1 is not the adapter that this bus uses (%2).</source>
        <translation>%1 不是此匯流排使用的轉換器（%2）。</translation>
    </message>
    <message>
        <source>The port %1 is busy: %2 (process %3) is using it.</source>
        <translation>連接埠 %1 已被佔用：%2（處理程序 %3）正在使用。</translation>
    </message>
    <message>
        <source>exception: %1</source>
        <translation>異常：%1</translation>
    </message>
    <message>
        <source>values %1</source>
        <translation>數值 %1</translation>
    </message>
    <message>
        <source>acknowledged at %1</source>
        <translation>已應答，位址 %1</translation>
    </message>
    <message>
        <source>write %1 at %2</source>
        <translation>在位址 %2 寫入 %1</translation>
    </message>
    <message>
        <source>read %1 from %2</source>
        <translation>從位址 %2 讀取 %1 個</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>功能碼不合法</translation>
    </message>
    <message>
        <source>illegal address</source>
        <translation>位址不合法</translation>
    </message>
    <message>
        <source>illegal value</source>
        <translation>數值不合法</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>裝置故障</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>忙碌</translation>
    </message>
    <message>
        <source>the gateway has no path to the station</source>
        <translation>閘道器沒有通往該站的路徑</translation>
    </message>
    <message>
        <source>the gateway got no answer</source>
        <translation>閘道器未收到應答</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>代碼 %1</translation>
    </message>
    <message>
        <source>The port %1 does not exist.</source>
        <translation>連接埠 %1 不存在。</translation>
    </message>
    <message>
        <source>Check its name, and that the adapter is plugged in.</source>
        <translation>請檢查名稱，並確認轉換器已插上。</translation>
    </message>
    <message>
        <source>You have no permission to use the port %1.</source>
        <translation>您沒有使用連接埠 %1 的權限。</translation>
    </message>
    <message>
        <source>Join the dialout group (sudo adduser $USER dialout), then log out and in again.</source>
        <translation>請加入 dialout 群組（sudo adduser $USER dialout），然後登出再登入。</translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation>連接埠 %1 已被佔用。</translation>
    </message>
    <message>
        <source>Close the other program that is using it.</source>
        <translation>請關閉正在使用它的其他軟體。</translation>
    </message>
    <message>
        <source>%1 cannot be used as a serial port: %2.</source>
        <translation>%1 無法當作序列埠使用：%2。</translation>
    </message>
    <message>
        <source>The port %1 was lost.</source>
        <translation>連接埠 %1 已斷開。</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in.</source>
        <translation>請確認轉換器已插上。</translation>
    </message>
    <message>
        <source>%1 is a file or a folder, not a serial port.</source>
        <translation>%1 是檔案或資料夾，不是序列埠。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost: %2.</source>
        <translation>與 %1 的連線已中斷：%2。</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>無法連線到 %1：%2。</translation>
    </message>
    <message>
        <source>%1 = %2 was not acknowledged, and it still reads %3.</source>
        <translation>%1 = %2 未獲應答，讀到的仍是 %3。</translation>
    </message>
    <message>
        <source>Check the wiring, and try again.</source>
        <translation>請檢查配線後再試一次。</translation>
    </message>
    <message>
        <source>%1 was written as %2 but reads back %3.</source>
        <translation>%1 寫入的是 %2，讀回的卻是 %3。</translation>
    </message>
    <message>
        <source>The controller may be locked, or may limit this value.</source>
        <translation>控制器可能已鎖定，或限制了此數值。</translation>
    </message>
    <message>
        <source>Writing station %1</source>
        <translation>正在寫入 %1 號站</translation>
    </message>
    <message>
        <source>The program was started while it was being written.</source>
        <translation>程序在寫入期間被啟動了。</translation>
    </message>
    <message>
        <source>Whether %1 was written is not known.</source>
        <translation>無法確定 %1 是否已寫入。</translation>
    </message>
    <message>
        <source>%1 was sent, and whether it took effect is not known.</source>
        <translation>%1 已送出，但無法確定是否生效。</translation>
    </message>
    <message>
        <source>No program is running.</source>
        <translation>沒有程序在運行。</translation>
    </message>
    <message>
        <source>The program is running already. Starting it again might restart it.</source>
        <translation>程序已在運行。再次啟動可能使它從頭開始。</translation>
    </message>
    <message>
        <source>The program is not running.</source>
        <translation>程序未在運行。</translation>
    </message>
    <message>
        <source>The program may still be running: stop it on the controller&apos;s panel.</source>
        <translation>程序可能仍在運行：請到控制器面板上停止它。</translation>
    </message>
    <message>
        <source>%1 = %2 is never written.</source>
        <translation>一律不寫入 %1 = %2。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 是唯讀的。</translation>
    </message>
    <message>
        <source>%1 cannot be set like a value.</source>
        <translation>%1 不能像一般數值那樣設定。</translation>
    </message>
    <message>
        <source>Use the program&apos;s start, pause, resume and stop.</source>
        <translation>請使用程序的啟動、暫停、繼續與停止。</translation>
    </message>
    <message>
        <source>Changing %1 would cut the link.</source>
        <translation>變更 %1 會切斷連線。</translation>
    </message>
    <message>
        <source>Use Plant ▸ Change address or line in the window, or the controller&apos;s panel.</source>
        <translation>請使用視窗中的「廠區 ▸ 變更位址或線路」，或在控制器面板上操作。</translation>
    </message>
    <message>
        <source>%1 cannot be changed while the program is running.</source>
        <translation>程序運行時不能變更 %1。</translation>
    </message>
    <message>
        <source>%1 can be changed only while the program is running.</source>
        <translation>只有程序運行時才能變更 %1。</translation>
    </message>
    <message>
        <source>%1 can be set only in manual mode.</source>
        <translation>只有手動模式下才能設定 %1。</translation>
    </message>
    <message>
        <source>Set %1 to 0 first.</source>
        <translation>請先將 %1 設為 0。</translation>
    </message>
    <message>
        <source>%1 forbids manual mode.</source>
        <translation>%1 禁止手動模式。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 重複指定。</translation>
    </message>
    <message>
        <source>What %1 means is not known, so it is never written.</source>
        <translation>%1 的含義不明，因此一律不寫入。</translation>
    </message>
    <message>
        <source>The register of %1 is inferred from an unclear manual, and is written only once you have confirmed it.</source>
        <translation>%1 的暫存器是依據不明確的說明書推定的，須經您確認後才會寫入。</translation>
    </message>
    <message>
        <source>no contact</source>
        <translation>失聯</translation>
    </message>
    <message>
        <source>Contact is lost.</source>
        <translation>已失去聯繫。</translation>
    </message>
    <message>
        <source>Cleared: %1.</source>
        <translation>已解除：%1。</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 動作</translation>
    </message>
    <message>
        <source>PV out of range</source>
        <translation>PV 超出範圍</translation>
    </message>
    <message>
        <source>There is no PV: check the sensor.</source>
        <translation>沒有 PV：請檢查感測器。</translation>
    </message>
    <message>
        <source>off SV</source>
        <translation>偏離 SV</translation>
    </message>
    <message>
        <source>waiting too long</source>
        <translation>等待過久</translation>
    </message>
    <message>
        <source>The wait band has held the program for %1 min, with PV at %2 and SV at %3.</source>
        <translation>等待區已使程序停留 %1 min，PV 為 %2，SV 為 %3。</translation>
    </message>
    <message>
        <source>no rise</source>
        <translation>不升溫</translation>
    </message>
    <message>
        <source>The output has been full for %1 min, and PV has risen less than %2 %3. Check the heater and the sensor.</source>
        <translation>已全輸出 %1 min，PV 上升卻不到 %2 %3。請檢查加熱器與感測器。</translation>
    </message>
    <message>
        <source>The history is kept for ever.</source>
        <translation>歷史資料永久保留。</translation>
    </message>
    <message>
        <source>The history is kept for %1 days.</source>
        <translation>歷史資料保留 %1 天。</translation>
    </message>
    <message>
        <source>It is not a Rampsoak history</source>
        <translation>這不是 Rampsoak 的歷史資料</translation>
    </message>
    <message>
        <source>A newer Rampsoak wrote it; update Rampsoak to open it</source>
        <translation>這是較新的 Rampsoak 寫入的；請更新 Rampsoak 後再開啟</translation>
    </message>
    <message>
        <source>The history is being saved again, with what waited in memory.</source>
        <translation>歷史資料已恢復儲存，暫留在記憶體中的資料也一併寫入。</translation>
    </message>
    <message>
        <source>The history could not be saved: %1 What waited in memory is lost.</source>
        <translation>歷史資料未能儲存：%1 暫留在記憶體中的資料已遺失。</translation>
    </message>
    <message>
        <source>The history cannot be saved: %1 Polling goes on, and readings wait in memory. Check the disk&apos;s free room.</source>
        <translation>歷史資料無法儲存：%1 輪詢照常進行，讀值暫留在記憶體中。請檢查磁碟的可用空間。</translation>
    </message>
    <message>
        <source>The history could not be saved: %1</source>
        <translation>歷史資料未能儲存：%1</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>write</source>
        <translation>寫入</translation>
    </message>
    <message>
        <source>note</source>
        <translation>備註</translation>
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
        <translation>已讀回</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>已應答</translation>
    </message>
    <message>
        <source>not stored</source>
        <translation>未存入</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒絕</translation>
    </message>
    <message>
        <source>outcome unknown</source>
        <translation>結果不明</translation>
    </message>
    <message>
        <source>Still on.</source>
        <translation>仍在報警。</translation>
    </message>
    <message>
        <source>Cleared after %1.</source>
        <translation>%1 後解除。</translation>
    </message>
    <message>
        <source>Replaced by a newer alarm after %1.</source>
        <translation>%1 後由新的報警取代。</translation>
    </message>
    <message>
        <source>Recording ended after %1.</source>
        <translation>記錄在 %1 後結束。</translation>
    </message>
    <message>
        <source>Station %1 on %2</source>
        <translation>%2 的 %1 號站</translation>
    </message>
    <message>
        <source>The program started.</source>
        <translation>程序已啟動。</translation>
    </message>
    <message>
        <source>The program ended or was stopped.</source>
        <translation>程序已結束或被停止。</translation>
    </message>
    <message>
        <source>Segment %1 began.</source>
        <translation>第 %1 段開始。</translation>
    </message>
    <message>
        <source>The mode is now %1.</source>
        <translation>模式已變為%1。</translation>
    </message>
    <message>
        <source>2 (pause toggle)</source>
        <translation>2（暫停切換）</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>stopped early elsewhere</source>
        <translation>從別處提前停止</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>still running</source>
        <translation>仍在運行</translation>
    </message>
    <message>
        <source>The tolerance of run %1 was changed from %2 to %3.</source>
        <translation>運行 %1 的容差已從 %2 改為 %3。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set forward by %1.</source>
        <translation>電腦時鐘被調快了 %1。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back by %1.</source>
        <translation>電腦時鐘被調慢了 %1。</translation>
    </message>
    <message>
        <source>%1 has been written %2 times in 24 hours. Writes wear the controller&apos;s memory: if a script does this, make it write less.</source>
        <translation>%1 在 24 小時內已寫入 %2 次。寫入會損耗控制器的記憶體：若是指令碼所為，請減少其寫入次數。</translation>
    </message>
    <message>
        <source>%1: Another file there corrects the %2 too.</source>
        <translation>%1：該處另有一個檔案也在修正 %2。</translation>
    </message>
    <message>
        <source>Keep one of them.</source>
        <translation>請只保留其中一個。</translation>
    </message>
    <message>
        <source>There is no model %1.</source>
        <translation>沒有 %1 這個機型。</translation>
    </message>
    <message>
        <source>Known models: %1.</source>
        <translation>已知機型：%1。</translation>
    </message>
    <message>
        <source>%1 = %2 is out of range.</source>
        <translation>%1 = %2 超出範圍。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>允許值：%1。</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 到 %2 %3</translation>
    </message>
    <message>
        <source>%1, following %2</source>
        <translation>%1，取決於 %2</translation>
    </message>
    <message>
        <source>%1 and %2 both have address %3.</source>
        <translation>%1 與 %2 的位址都是 %3。</translation>
    </message>
    <message>
        <source>%1 and %2 have the same role.</source>
        <translation>%1 與 %2 的角色相同。</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>名稱 %1 重複使用。</translation>
    </message>
    <message>
        <source>%1 (%2) has no register on the %3.</source>
        <translation>%1（%2）在 %3 上沒有暫存器。</translation>
    </message>
    <message>
        <source>It is on the controller&apos;s panel only, in level %1.</source>
        <translation>它只在控制器面板上，位於第 %1 層。</translation>
    </message>
    <message>
        <source>The %1 has no parameter %2.</source>
        <translation>%1 沒有參數 %2。</translation>
    </message>
    <message>
        <source>The nearest name is %1.</source>
        <translation>最接近的名稱是 %1。</translation>
    </message>
    <message>
        <source>A register that is never written must be &quot;kept&quot; or &quot;live&quot;.</source>
        <translation>一律不寫入的暫存器必須是 &quot;kept&quot; 或 &quot;live&quot;。</translation>
    </message>
    <message>
        <source>A model needs at least one segment.</source>
        <translation>機型至少要有一段。</translation>
    </message>
    <message>
        <source>%1 is in another group already.</source>
        <translation>%1 已在另一個分類中。</translation>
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
        <translation>沒有參數的角色是 %1。</translation>
    </message>
    <message>
        <source>A level must begin with an item that is always shown.</source>
        <translation>每一層的第一個項目必須是永遠顯示的項目。</translation>
    </message>
    <message>
        <source>There is no parameter %1.</source>
        <translation>沒有參數 %1。</translation>
    </message>
    <message>
        <source>A panel needs at least one level.</source>
        <translation>面板至少要有一層。</translation>
    </message>
    <message>
        <source>%1 follows segment 1, which is the one to correct.</source>
        <translation>%1 由第 1 段推算而來，應修正的是第 1 段。</translation>
    </message>
    <message>
        <source>%1 = %2 does not fit in its register, which holds %3 to %4.</source>
        <translation>%1 = %2 超出其暫存器可容納的 %3 到 %4。</translation>
    </message>
    <message>
        <source>%1 = %2 is finer than its register, which takes steps of %3.</source>
        <translation>%1 = %2 比其暫存器的最小間隔 %3 更細。</translation>
    </message>
    <message>
        <source>The nearest values are %1 and %2.</source>
        <translation>最接近的值是 %1 和 %2。</translation>
    </message>
    <message>
        <source>%1 is not a choice of %2.</source>
        <translation>%1 不是 %2 的選項。</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>推定</translation>
    </message>
    <message>
        <source>meaning unknown</source>
        <translation>含義不明</translation>
    </message>
    <message>
        <source>confirmed by the map check</source>
        <translation>已由位址表核對確認</translation>
    </message>
    <message>
        <source>%1 = %2 is not one of its choices.</source>
        <translation>%1 = %2 不在其選項之中。</translation>
    </message>
    <message>
        <source>Allowed: %1 to %2.</source>
        <translation>允許值：%1 到 %2。</translation>
    </message>
    <message>
        <source>Allowed: %1 to %2, following %3.</source>
        <translation>允許值：%1 到 %2，取決於 %3。</translation>
    </message>
    <message>
        <source>(segment)</source>
        <translation>（段號）</translation>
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
        <translation>無數值</translation>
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
        <translation>下一項</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>編輯</translation>
    </message>
    <message>
        <source>▲ ▼: ten segments</source>
        <translation>▲ ▼：移動十段</translation>
    </message>
    <message>
        <source>start</source>
        <translation>啟動</translation>
    </message>
    <message>
        <source>pause</source>
        <translation>暫停</translation>
    </message>
    <message>
        <source>resume</source>
        <translation>繼續</translation>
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
        <translation>顯示 MV</translation>
    </message>
    <message>
        <source>MV window</source>
        <translation>MV 窗口</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>第 %1 層</translation>
    </message>
    <message>
        <source>main display</source>
        <translation>主畫面</translation>
    </message>
    <message>
        <source>No PV</source>
        <translation>沒有 PV</translation>
    </message>
    <message>
        <source>The sensor is broken, reversed or not connected.</source>
        <translation>感測器斷線、極性反接或未連接。</translation>
    </message>
    <message>
        <source>PV reads %1, and the limits are %2 and %3.</source>
        <translation>PV 讀值為 %1，上下限為 %2 和 %3。</translation>
    </message>
    <message>
        <source>Main display, manual mode</source>
        <translation>主畫面，手動模式</translation>
    </message>
    <message>
        <source>PV above, and the output in % below. ▲ and ▼ change the output.</source>
        <translation>上排是 PV，下排是輸出（%）。按 ▲ 和 ▼ 可改變輸出。</translation>
    </message>
    <message>
        <source>Main display</source>
        <translation>主畫面</translation>
    </message>
    <message>
        <source>PV above, and the output in % below.</source>
        <translation>上排是 PV，下排是輸出（%）。</translation>
    </message>
    <message>
        <source>The measured PV above, and the setpoint SV below.</source>
        <translation>上排是測量值 PV，下排是設定值 SV。</translation>
    </message>
    <message>
        <source>On the panel it is in level %1.</source>
        <translation>在面板上位於第 %1 層。</translation>
    </message>
    <message>
        <source>SET until %1 shows</source>
        <translation>SET 直到顯示 %1</translation>
    </message>
    <message>
        <source>On the panel it is %1 in level %2: press %3.</source>
        <translation>在面板上是第 %2 層的 %1：按 %3。</translation>
    </message>
    <message>
        <source>, then </source>
        <translation>，再按 </translation>
    </message>
    <message>
        <source>On the panel it is on the main display.</source>
        <translation>在面板上位於主畫面。</translation>
    </message>
    <message>
        <source>The manual shows it in no menu of the panel.</source>
        <translation>說明書所列的面板選單中沒有此項。</translation>
    </message>
    <message>
        <source>Level %1 · %2: %3</source>
        <translation>第 %1 層 · %2：%3</translation>
    </message>
    <message>
        <source>Panel only: it has no register, so it can be read and set on the controller alone.</source>
        <translation>僅限面板：此項沒有暫存器，只能在控制器上查看與設定。</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>讀取中…</translation>
    </message>
    <message>
        <source>%1, not written yet.</source>
        <translation>%1，尚未寫入。</translation>
    </message>
    <message>
        <source>Its register is inferred.</source>
        <translation>其暫存器是推定的。</translation>
    </message>
    <message>
        <source>Only on units with the option %1.</source>
        <translation>僅限具備「%1」選配的機器。</translation>
    </message>
    <message>
        <source>SET for 5 s</source>
        <translation>SET 5 秒</translation>
    </message>
    <message>
        <source>off</source>
        <translation>關</translation>
    </message>
    <message>
        <source>on</source>
        <translation>開</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>閃爍</translation>
    </message>
    <message>
        <source>unknown, as no register tells</source>
        <translation>未知，沒有暫存器可查</translation>
    </message>
    <message>
        <source>%1: %2, worked out from other values. %3</source>
        <translation>%1：%2，由其他數值推算。%3</translation>
    </message>
    <message>
        <source>The %1 does not have %2 at address %3.</source>
        <translation>%1 的位址 %3 不是 %2。</translation>
    </message>
    <message>
        <source>The scale of %1 is %2.</source>
        <translation>%1 的倍率是 %2。</translation>
    </message>
    <message>
        <source>The address of %1 is listed twice.</source>
        <translation>%1 的位址重複列出。</translation>
    </message>
    <message>
        <source>Expected a time such as 2026-01-31T08:00:00Z.</source>
        <translation>應為 2026-01-31T08:00:00Z 這樣的時間。</translation>
    </message>
    <message>
        <source>Station %1 is listed twice.</source>
        <translation>%1 號站重複列出。</translation>
    </message>
    <message>
        <source>The backup holds no station.</source>
        <translation>備份中沒有任何站。</translation>
    </message>
    <message>
        <source>The models differ: %1 and %2.</source>
        <translation>機型不同：%1 與 %2。</translation>
    </message>
    <message>
        <source>The backup does not hold station %1.</source>
        <translation>備份中沒有 %1 號站。</translation>
    </message>
    <message>
        <source>It holds: %1.</source>
        <translation>其中有：%1。</translation>
    </message>
    <message>
        <source>Copying a station works on one bus at a time.</source>
        <translation>複製站點時，一次只能處理一條匯流排。</translation>
    </message>
    <message>
        <source>Choose the bus.</source>
        <translation>請選擇匯流排。</translation>
    </message>
    <message>
        <source>There is no station to back up.</source>
        <translation>沒有可備份的站。</translation>
    </message>
    <message>
        <source>It is not clear where station %1 of the saved bus %2 belongs.</source>
        <translation>無法確定備份中匯流排 %2 的 %1 號站該對應到何處。</translation>
    </message>
    <message>
        <source>Choose one bus.</source>
        <translation>請選擇一條匯流排。</translation>
    </message>
    <message>
        <source>It is in the first backup only.</source>
        <translation>只存在於第一份備份中。</translation>
    </message>
    <message>
        <source>It is in the second backup only.</source>
        <translation>只存在於第二份備份中。</translation>
    </message>
    <message>
        <source>It works in %1, and the saved settings are in %2.</source>
        <translation>此站使用 %1，而備份的設定使用 %2。</translation>
    </message>
    <message>
        <source>These settings were saved from another bus, %1.</source>
        <translation>這些設定是從另一條匯流排 %1 備份的。</translation>
    </message>
    <message>
        <source>Nothing was restored, as the present settings must be saved first</source>
        <translation>未還原任何內容，因為必須先儲存目前的設定</translation>
    </message>
    <message>
        <source>none</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Expected a number from 0 to %1.</source>
        <translation>應為 0 到 %1 的數字。</translation>
    </message>
    <message>
        <source>A workspace takes at most %1 buses.</source>
        <translation>一個工作區最多可有 %1 條匯流排。</translation>
    </message>
    <message>
        <source>The bus on %1 has no name.</source>
        <translation>%1 上的匯流排沒有名稱。</translation>
    </message>
    <message>
        <source>Two buses are named %1.</source>
        <translation>有兩條匯流排都叫 %1。</translation>
    </message>
    <message>
        <source>The buses %1 and %2 both use %3.</source>
        <translation>匯流排 %1 與 %2 都使用 %3。</translation>
    </message>
    <message>
        <source>The bus %1 lists station %2 twice.</source>
        <translation>匯流排 %1 重複列出 %2 號站。</translation>
    </message>
    <message>
        <source>Demo plant</source>
        <translation>示範廠區</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>%1 號站</translation>
    </message>
    <message>
        <source>%1 (station %2)</source>
        <translation>%1（%2 號站）</translation>
    </message>
    <message>
        <source>The recipe has no step.</source>
        <translation>配方沒有任何步驟。</translation>
    </message>
    <message>
        <source>The recipe is in %1, and the station is taken to work in %2. Convert the recipe, or correct the station&apos;s unit.</source>
        <translation>配方使用 %1，而此站被視為使用 %2。請轉換配方，或更正此站的單位。</translation>
    </message>
    <message>
        <source>The recipe lasts %1 minutes, and all segments of the %2 together hold %3.</source>
        <translation>配方歷時 %1 分鐘，而 %2 的所有段合計只能容納 %3 分鐘。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and the %2 has %3.</source>
        <translation>配方需要 %1 段，而 %2 只有 %3 段。</translation>
    </message>
    <message>
        <source>A step to 0 in no time would read as the end of the group. Remove it, or give it a time.</source>
        <translation>終點溫度與時間都是 0 的步驟會被當成組別的結尾。請刪除它，或給它一個時間。</translation>
    </message>
    <message>
        <source>It is too long for one segment, and is split into %1.</source>
        <translation>時間超過一段的上限，已拆成 %1 段。</translation>
    </message>
    <message>
        <source>%1 minutes is rounded to %2.</source>
        <translation>%1 分鐘已捨入為 %2。</translation>
    </message>
    <message>
        <source>It has an output limit of 0, so it does not heat.</source>
        <translation>輸出高限為 0，因此不會加熱。</translation>
    </message>
    <message>
        <source>This soak follows a jump. Without a wait band (WB), its time runs before the furnace has got there.</source>
        <translation>此恆溫緊接在階躍之後。若沒有等待區（WB），爐溫還沒到達就會開始計時。</translation>
    </message>
    <message>
        <source>%1 %5 is beyond the range of the %2 sensor, %3 to %4 %5.</source>
        <translation>%1 %5 超出 %2 感測器的範圍（%3 到 %4 %5）。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>步驟 %1：%2</translation>
    </message>
    <message>
        <source>Line %1 opens a quote that is never closed.</source>
        <translation>第 %1 行的引號沒有閉合。</translation>
    </message>
    <message>
        <source>It says that it is in %1, not %2.</source>
        <translation>內容標示的單位是 %1，不是 %2。</translation>
    </message>
    <message>
        <source>It does not say whether it is in °C or °F.</source>
        <translation>內容未標示單位是 °C 還是 °F。</translation>
    </message>
    <message>
        <source>The recipe has %1 steps, and the limit is %2.</source>
        <translation>配方有 %1 個步驟，上限是 %2。</translation>
    </message>
    <message>
        <source>The first ramp is timed from an assumed start of %1 %2.</source>
        <translation>第一次升降溫的時間是以假設的起始溫度 %1 %2 計算的。</translation>
    </message>
    <message>
        <source>Temperatures are rounded to 0.1.</source>
        <translation>溫度已捨入到 0.1。</translation>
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
        <translation>沒有第 %1 段。</translation>
    </message>
    <message>
        <source>Allowed: 1 to %1.</source>
        <translation>允許值：1 到 %1。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and from segment %2 there is room for %3.</source>
        <translation>配方需要 %1 段，而從第 %2 段起只能容納 %3 段。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, and the largest free room has %2.</source>
        <translation>配方需要 %1 段，而最大的連續空位只有 %2 段。</translation>
    </message>
    <message>
        <source>Delete or replace a group.</source>
        <translation>請刪除或取代一個組別。</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 不是%2。</translation>
    </message>
    <message>
        <source>%1 could be hours and minutes, or minutes and seconds.</source>
        <translation>%1 可能是時與分，也可能是分與秒。</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>%1 could be hours or minutes among times like 1:30.</source>
        <translation>在 1:30 這類時間之中，%1 可能是小時，也可能是分鐘。</translation>
    </message>
    <message>
        <source>Write it like those, or with its unit.</source>
        <translation>請用相同的寫法，或加上單位。</translation>
    </message>
    <message>
        <source>a temperature</source>
        <translation>溫度</translation>
    </message>
    <message>
        <source>%1 is out of range for any controller.</source>
        <translation>%1 超出所有控制器的範圍。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 超出範圍。</translation>
    </message>
    <message>
        <source>Allowed: 0 to 100.</source>
        <translation>允許值：0 到 100。</translation>
    </message>
    <message>
        <source>%1 is negative.</source>
        <translation>%1 是負數。</translation>
    </message>
    <message>
        <source>%1 is longer than the limit of %2 minutes.</source>
        <translation>%1 超過 %2 分鐘的上限。</translation>
    </message>
    <message>
        <source>a rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>%1 is not a temperature unit.</source>
        <translation>%1 不是溫度單位。</translation>
    </message>
    <message>
        <source>Use C or F.</source>
        <translation>請使用 C 或 F。</translation>
    </message>
    <message>
        <source>%1 is not a way to write times.</source>
        <translation>%1 不是時間的寫法。</translation>
    </message>
    <message>
        <source>Use min, h, s, h:mm or m:ss.</source>
        <translation>請使用 min、h、s、h:mm 或 m:ss。</translation>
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
        <translation>定時升降溫</translation>
    </message>
    <message>
        <source>ramp per hour</source>
        <translation>升降溫/h</translation>
    </message>
    <message>
        <source>ramp per minute</source>
        <translation>升降溫/min</translation>
    </message>
    <message>
        <source>soak</source>
        <translation>恆溫</translation>
    </message>
    <message>
        <source>jump</source>
        <translation>階躍</translation>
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
        <translation>步驟</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>終點溫度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>輸出</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>累計時間</translation>
    </message>
    <message>
        <source>There is no step below the header on line %1.</source>
        <translation>第 %1 行的表頭下面沒有步驟。</translation>
    </message>
    <message>
        <source>Line %1 has %2, and line %3 has %4.</source>
        <translation>第 %1 行是 %2，第 %3 行卻是 %4。</translation>
    </message>
    <message>
        <source>Use one unit throughout.</source>
        <translation>請統一使用一種單位。</translation>
    </message>
    <message>
        <source>The cell is empty.</source>
        <translation>儲存格是空的。</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, and the header has %3.</source>
        <translation>第 %1 行有 %2 個儲存格，表頭卻有 %3 個。</translation>
    </message>
    <message>
        <source>A number with a decimal comma needs quotes around it.</source>
        <translation>以逗號作小數點的數字必須加上引號。</translation>
    </message>
    <message>
        <source>A recipe starts with a line such as target,minutes,output_limit or rate,target,hold.</source>
        <translation>配方的第一行應類似 target,minutes,output_limit 或 rate,target,hold。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>內容是空的。</translation>
    </message>
    <message>
        <source>It is larger than the limit of 1 MiB.</source>
        <translation>超過 1 MiB 的大小上限。</translation>
    </message>
    <message>
        <source>%1 is not of a format in which recipes are saved.</source>
        <translation>%1 不是可儲存配方的格式。</translation>
    </message>
    <message>
        <source>A kiln-controller profile holds no output limits.</source>
        <translation>kiln-controller 曲線檔不含輸出高限。</translation>
    </message>
    <message>
        <source>Expected a number from %1 to %2.</source>
        <translation>應為 %1 到 %2 的數字。</translation>
    </message>
    <message>
        <source>It disagrees with temp_units.</source>
        <translation>與 temp_units 不一致。</translation>
    </message>
    <message>
        <source>Expected seconds and a temperature.</source>
        <translation>應為秒數與溫度。</translation>
    </message>
    <message>
        <source>The times count from the start, so they cannot go back.</source>
        <translation>時間從起點算起，因此不能倒退。</translation>
    </message>
    <message>
        <source>A profile needs at least two points.</source>
        <translation>曲線至少需要兩個點。</translation>
    </message>
    <message>
        <source>A kiln-controller profile needs a unit, and the recipe has none.</source>
        <translation>kiln-controller 曲線檔需要單位，而配方沒有單位。</translation>
    </message>
    <message>
        <source>No program can start: the setpoint is fixed (STA %1).</source>
        <translation>無法啟動程序：目前是定值控制（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from 0 (STA %1).</source>
        <translation>SV 從 0 開始（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from PV (STA %1).</source>
        <translation>SV 從 PV 開始（STA %1）。</translation>
    </message>
    <message>
        <source>SV starts from PV, also after a power cut (STA %1).</source>
        <translation>SV 從 PV 開始，斷電後也是如此（STA %1）。</translation>
    </message>
    <message>
        <source>The start mode is unknown (STA %1).</source>
        <translation>啟動方式不明（STA %1）。</translation>
    </message>
    <message>
        <source>Soaks wait until PV is within %1 %2 (WB).</source>
        <translation>恆溫段會等到 PV 偏差在 %1 %2 以內（WB）。</translation>
    </message>
    <message>
        <source>Soaks do not wait for PV (WB 0).</source>
        <translation>恆溫段不等待 PV（WB 0）。</translation>
    </message>
    <message>
        <source>It runs %1 times (RE %2).</source>
        <translation>共運行 %1 次（RE %2）。</translation>
    </message>
    <message>
        <source>It runs once (RE 0).</source>
        <translation>運行一次（RE 0）。</translation>
    </message>
    <message>
        <source>The last SV is then held (END 1).</source>
        <translation>結束後保持最後的 SV（END 1）。</translation>
    </message>
    <message>
        <source>The output then goes off (END 0).</source>
        <translation>結束後關閉輸出（END 0）。</translation>
    </message>
    <message>
        <source>The column %1 is ignored.</source>
        <translation>已忽略 %1 欄。</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在匯出</translation>
    </message>
    <message>
        <source>Nothing was recorded of these stations in that time.</source>
        <translation>這些站在該時段內沒有任何記錄。</translation>
    </message>
    <message>
        <source>Excel opens only the first %1 rows; export less at a time for it.</source>
        <translation>Excel 只能開啟前 %1 列；若要用 Excel，請分批匯出。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set in this time. All times are by the clock as it stood at the end.</source>
        <translation>電腦時鐘在此時段內調整過。所有時間均以時段結束時的時鐘為準。</translation>
    </message>
    <message>
        <source>There is no run %1.</source>
        <translation>沒有編號為 %1 的運行記錄。</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>段號</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>計畫時間</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>實際時間</translation>
    </message>
    <message>
        <source>Planned rate</source>
        <translation>計畫斜率</translation>
    </message>
    <message>
        <source>Real rate</source>
        <translation>實際斜率</translation>
    </message>
    <message>
        <source>Overshoot</source>
        <translation>超調</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>容差內時間</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>記錄不全</translation>
    </message>
    <message>
        <source>%1 soak</source>
        <translation>%1 恆溫</translation>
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
        <translation>無法證實</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>The program was stopped before its end.</source>
        <translation>程序未結束就被停止。</translation>
    </message>
    <message>
        <source>The run has not ended.</source>
        <translation>此次運行尚未結束。</translation>
    </message>
    <message>
        <source>How the run ended is not known.</source>
        <translation>無法得知此次運行如何結束。</translation>
    </message>
    <message>
        <source>Its program could not be read.</source>
        <translation>無法讀取其程序。</translation>
    </message>
    <message>
        <source>The program completed, but has no soak to judge it by.</source>
        <translation>程序已完成，但沒有恆溫段可供判定。</translation>
    </message>
    <message>
        <source>The program completed, and every soak was recorded whole and within tolerance for its time. Ramps are not judged.</source>
        <translation>程序已完成，每個恆溫段都有完整記錄，且在應有的時間內保持於容差內。升降溫段不列入判定。</translation>
    </message>
    <message>
        <source>(not saved)</source>
        <translation>（未備份）</translation>
    </message>
    <message>
        <source>%1 stays %2 (saved: %3), as a restore never writes it.</source>
        <translation>%1 維持 %2（備份值：%3），因為還原一律不寫入此項。</translation>
    </message>
    <message>
        <source>%1 = %2 is outside the manual&apos;s range, and is restored as it was saved.</source>
        <translation>%1 = %2 超出說明書的範圍，仍按備份值還原。</translation>
    </message>
    <message>
        <source>SV is not restored, as it was saved while a program was running.</source>
        <translation>SV 是在程序運行時備份的，因此不還原。</translation>
    </message>
    <message>
        <source>A program is running, and a restore needs it stopped.</source>
        <translation>程序正在運行，必須停止後才能還原。</translation>
    </message>
    <message>
        <source>Its model is %1, and the saved settings are for the %2.</source>
        <translation>此站的機型是 %1，而備份的設定屬於 %2。</translation>
    </message>
    <message>
        <source>The station is restored only in part.</source>
        <translation>此站只還原了一部分。</translation>
    </message>
    <message>
        <source>%1 was restored to %2 but now reads %3.</source>
        <translation>%1 已還原為 %2，現在讀到的卻是 %3。</translation>
    </message>
    <message>
        <source>The controller may have changed it to suit another setting. Restore again.</source>
        <translation>控制器可能為配合其他設定而改動了它。請再還原一次。</translation>
    </message>
    <message>
        <source>%1 acts on the process at once, so it is not staged.</source>
        <translation>%1 會立即影響製程，因此不能列為待寫入。</translation>
    </message>
    <message>
        <source>Use the Station or Programs page.</source>
        <translation>請使用「站點」或「程序」頁。</translation>
    </message>
    <message>
        <source>Changing %1 cuts the link, so it is a step of its own.</source>
        <translation>變更 %1 會切斷連線，因此須單獨進行。</translation>
    </message>
    <message>
        <source>%1 has not been read.</source>
        <translation>尚未讀取 %1。</translation>
    </message>
    <message>
        <source>%1 has no choice &quot;%2&quot; on the %3.</source>
        <translation>%3 的 %1 沒有「%2」這個選項。</translation>
    </message>
    <message>
        <source>%1 is in %2 there, not in %3.</source>
        <translation>該站 %1 的單位是 %2，不是 %3。</translation>
    </message>
    <message>
        <source>%1 means something else there.</source>
        <translation>%1 在該站的含義不同。</translation>
    </message>
    <message>
        <source>Copy %1 first.</source>
        <translation>請先複製 %1。</translation>
    </message>
    <message>
        <source>%1 was changed in the controller meanwhile, from %2 to %3.</source>
        <translation>控制器中的 %1 在這期間已從 %2 變為 %3。</translation>
    </message>
    <message>
        <source>With a fixed setpoint (STA 0), the controller heats or cools to it at once.</source>
        <translation>定值控制（STA 0）時，控制器會立即朝此值加熱或冷卻。</translation>
    </message>
    <message>
        <source>The controller starts heating to its SV at once.</source>
        <translation>控制器會立即開始朝 SV 加熱。</translation>
    </message>
    <message>
        <source>The output stays off until a program is started.</source>
        <translation>在程序啟動之前，輸出保持關閉。</translation>
    </message>
    <message>
        <source>The output stays where it is, whatever the temperature does, until you change it.</source>
        <translation>無論溫度如何變化，輸出都維持不變，直到您改變它。</translation>
    </message>
    <message>
        <source>The controller takes over the output again, and heads for SV.</source>
        <translation>控制器重新接管輸出，並朝 SV 控溫。</translation>
    </message>
    <message>
        <source>The output goes there at once and stays, whatever the temperature does.</source>
        <translation>輸出會立即變為此值，且無論溫度如何變化都維持不變。</translation>
    </message>
    <message>
        <source>The auto-tune ends with no result, and control goes on with the present P, I and D.</source>
        <translation>自動演算將結束且沒有結果，並以目前的 P、I、D 繼續控制。</translation>
    </message>
    <message>
        <source>The output swings between its limits, so PV overshoots SV several times. Then P, I and D are replaced.</source>
        <translation>輸出會在上下限之間擺動，PV 因而會數次超過 SV。之後 P、I、D 會被取代。</translation>
    </message>
    <message>
        <source>PV is wrong unless this sensor is wired. The controller may reset LSP and USP.</source>
        <translation>若實際接的不是這種感測器，PV 就會錯誤。控制器可能會重設 LSP 與 USP。</translation>
    </message>
    <message>
        <source>The wrong direction can hold the output full on.</source>
        <translation>方向錯誤可能導致持續全輸出。</translation>
    </message>
    <message>
        <source>Automatic control keeps at least this output, even above SV.</source>
        <translation>即使高於 SV，自動控制也至少維持此輸出。</translation>
    </message>
    <message>
        <source>Every program becomes 60 times longer or shorter.</source>
        <translation>每個程序的時間都會變成 60 倍或 1/60。</translation>
    </message>
    <message>
        <source>%1 takes its meaning from this, so check it too.</source>
        <translation>%1 的含義取決於此項，請一併檢查。</translation>
    </message>
    <message>
        <source>It is larger than %1, so the two may be swapped.</source>
        <translation>它比 %1 大，兩者可能對調了。</translation>
    </message>
    <message>
        <source>Tuning in manual mode? It may be swapped with %1.</source>
        <translation>手動模式下在自動演算？它可能與 %1 對調了。</translation>
    </message>
    <message>
        <source>No register holds %1. Check the item and the station on the panel, confirm any change there with SET, and give the value again. The panel may hide decimals: then set a round number.</source>
        <translation>沒有暫存器的值是 %1。請在面板上核對項目與站號，若有修改請按 SET 確認，再重新輸入數值。面板可能隱藏小數：此時請設一個整數。</translation>
    </message>
    <message>
        <source>Change it on the panel to another value, confirm with SET, and give that value.</source>
        <translation>請在面板上將它改為另一個值，按 SET 確認，再輸入該值。</translation>
    </message>
    <message>
        <source>It seems to be in register %1 at ×%2, which is not where it was expected.</source>
        <translation>它似乎在暫存器 %1（×%2），與預期的位置不同。</translation>
    </message>
    <message>
        <source>%1 fits more than one register or scale.</source>
        <translation>%1 符合不只一個暫存器或倍率。</translation>
    </message>
    <message>
        <source>%1 is now expected in register %2.</source>
        <translation>現在預期 %1 在暫存器 %2。</translation>
    </message>
    <message>
        <source>%1 is in register %2 at ×%3, as expected.</source>
        <translation>%1 在暫存器 %2（×%3），與預期相符。</translation>
    </message>
    <message>
        <source>Corrected: %1 is in register %2 at ×%3.</source>
        <translation>已修正：%1 在暫存器 %2（×%3）。</translation>
    </message>
    <message>
        <source>Set %1 back on the panel.</source>
        <translation>請在面板上將 %1 改回原值。</translation>
    </message>
    <message>
        <source>The controller counts its program in minutes, not seconds.</source>
        <translation>此控制器的程序以分鐘計時，不是秒。</translation>
    </message>
    <message>
        <source>A download never changes the unit, as that would rescale every group.</source>
        <translation>下載絕不變更時間單位，否則所有組別的時間都會跟著改變。</translation>
    </message>
    <message>
        <source>%1 reads %2, which may mean that the program counts in seconds. A wrong unit is a 60-fold error, so check C-T on the controller&apos;s panel.</source>
        <translation>%1 讀值為 %2，可能表示程序以秒計時。單位錯誤會相差 60 倍，請在控制器面板上檢查 C-T。</translation>
    </message>
    <message>
        <source>A program is running, and segments can be written only while it is stopped.</source>
        <translation>程序正在運行，必須停止後才能寫入程序段。</translation>
    </message>
    <message>
        <source>Writing %1 and the separator would damage the group in %2.</source>
        <translation>寫入%1及隔離段會破壞%2的組別。</translation>
    </message>
    <message>
        <source> and </source>
        <translation>和</translation>
    </message>
    <message>
        <source>%1 is 0 (fixed setpoint). The program can start once it is 1, 2 or 3.</source>
        <translation>%1 為 0（定值控制）。設為 1、2 或 3 後才能啟動程序。</translation>
    </message>
    <message>
        <source>The download broke off, so the group in %1 may be half written. It cannot be started from here until it is downloaded again.</source>
        <translation>下載中斷，%1的組別可能只寫了一部分。重新下載之前，無法從這裡啟動它。</translation>
    </message>
    <message>
        <source>The group has changed since it was read, so it is not deleted.</source>
        <translation>此組別在讀取後已有變動，因此未刪除。</translation>
    </message>
    <message>
        <source>Setting station %1 to %2</source>
        <translation>正在將 %1 號站設為 %2</translation>
    </message>
    <message>
        <source>It was told to take %1, and answers neither there nor at %2.</source>
        <translation>已要求它改用 %1，但它在該設定與 %2 下都沒有應答。</translation>
    </message>
    <message>
        <source>Look at its baud rate and format on the panel.</source>
        <translation>請在面板上查看其波特率與格式。</translation>
    </message>
    <message>
        <source>It answers at %1, not at %2. It may be locked, take the setting only when it is switched on again, or number its formats differently: look at its panel.</source>
        <translation>它以 %1 應答，而不是 %2。它可能已鎖定、要重新上電才套用設定，或格式的編號不同：請查看其面板。</translation>
    </message>
    <message>
        <source>The %1 has no register for its address.</source>
        <translation>%1 沒有設定位址的暫存器。</translation>
    </message>
    <message>
        <source>Set it on the controller&apos;s panel.</source>
        <translation>請在控制器面板上設定。</translation>
    </message>
    <message>
        <source>%1 cannot be its new address.</source>
        <translation>%1 不能作為新位址。</translation>
    </message>
    <message>
        <source>Allowed: another from 1 to %1.</source>
        <translation>允許值：1 到 %1 之間的其他位址。</translation>
    </message>
    <message>
        <source>Checking that address %1 is free</source>
        <translation>正在確認位址 %1 未被佔用</translation>
    </message>
    <message>
        <source>Something answers at address %1 already.</source>
        <translation>位址 %1 已有裝置應答。</translation>
    </message>
    <message>
        <source>Choose another.</source>
        <translation>請另選一個。</translation>
    </message>
    <message>
        <source>A download to it broke off, which would be forgotten at another address.</source>
        <translation>此站有一次下載中斷，改用其他位址後這項記錄會遺失。</translation>
    </message>
    <message>
        <source>Complete or delete that group first.</source>
        <translation>請先補完或刪除該組別。</translation>
    </message>
    <message>
        <source>%1 = %2 was sent, and it answers at neither address.</source>
        <translation>已送出 %1 = %2，但它在新舊位址都沒有應答。</translation>
    </message>
    <message>
        <source>Look at its panel, or scan the bus.</source>
        <translation>請查看其面板，或掃描匯流排。</translation>
    </message>
    <message>
        <source>It holds %1 = %2, and still answers at its old address.</source>
        <translation>它已存入 %1 = %2，但仍以舊位址應答。</translation>
    </message>
    <message>
        <source>Switch it off and on, then scan the bus.</source>
        <translation>請將它斷電再上電，然後掃描匯流排。</translation>
    </message>
    <message>
        <source>The controller may be locked.</source>
        <translation>控制器可能已鎖定。</translation>
    </message>
    <message>
        <source>The %1 has no register for its baud rate and format.</source>
        <translation>%1 沒有設定波特率與格式的暫存器。</translation>
    </message>
    <message>
        <source>Set them on the controller&apos;s panel.</source>
        <translation>請在控制器面板上設定。</translation>
    </message>
    <message>
        <source>The %1 cannot be set to %2.</source>
        <translation>%1 無法設為 %2。</translation>
    </message>
    <message>
        <source>It was left at %1.</source>
        <translation>它仍維持 %1。</translation>
    </message>
    <message>
        <source>On the panel, the PRO lamp flashes while the program runs and stays lit in a pause.</source>
        <translation>面板上的 PRO 燈在程序運行時閃爍，暫停時常亮。</translation>
    </message>
    <message>
        <source>The program is paused.</source>
        <translation>程序已暫停。</translation>
    </message>
    <message>
        <source>The program is running again.</source>
        <translation>程序已繼續運行。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once, and the program is running.</source>
        <translation>暫停切換指令已送出一次，程序正在運行。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once, and the program is paused.</source>
        <translation>暫停切換指令已送出一次，程序處於暫停。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>請再試一次。</translation>
    </message>
    <message>
        <source>The program has ended or was stopped.</source>
        <translation>程序已結束或被停止。</translation>
    </message>
    <message>
        <source>The pause toggle was acknowledged. Whether the program is now paused is unknown.</source>
        <translation>暫停切換指令已獲應答，但無法確定程序現在是否暫停。</translation>
    </message>
    <message>
        <source>The pause toggle was sent once and not acknowledged. Whether the program is paused is unknown.</source>
        <translation>暫停切換指令已送出一次，未獲應答。無法確定程序是否暫停。</translation>
    </message>
    <message>
        <source>%1 is 0 (fixed setpoint), so no program can start.</source>
        <translation>%1 為 0（定值控制），因此無法啟動程序。</translation>
    </message>
    <message>
        <source>Set %1 to 2 to start from PV, or to 1 to start from 0.</source>
        <translation>將 %1 設為 2 可從 PV 啟動，設為 1 則從 0 啟動。</translation>
    </message>
    <message>
        <source>Download a recipe, or select another group with %1.</source>
        <translation>請下載配方，或用 %1 選擇其他組別。</translation>
    </message>
    <message>
        <source>The group in %1 is half written, as a download to it broke off.</source>
        <translation>%1的組別因下載中斷而只寫了一部分。</translation>
    </message>
    <message>
        <source>Download it again, or delete it.</source>
        <translation>請重新下載，或刪除它。</translation>
    </message>
    <message>
        <source>The program is running, but the controller is in manual mode, so the output does not follow it.</source>
        <translation>程序正在運行，但控制器處於手動模式，輸出不會跟隨程序。</translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation>程序正在運行。</translation>
    </message>
    <message>
        <source>The program is stopped.</source>
        <translation>程序已停止。</translation>
    </message>
    <message>
        <source>The running segment is not in the selected group, so a jump cannot be checked.</source>
        <translation>運行中的段不在選定的組別內，因此無法檢查跳段。</translation>
    </message>
    <message>
        <source>Segment %1 is outside the running group, which is %2.</source>
        <translation>第 %1 段不在運行中的組別（%2）內。</translation>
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
        <translation>程序已處於暫停。</translation>
    </message>
    <message>
        <source>The program is running already.</source>
        <translation>程序已在運行。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: the wait band is holding its clock.</source>
        <translation>無法確定程序是否暫停：等待區正使其計時停住。</translation>
    </message>
    <message>
        <source>Scanning at %1</source>
        <translation>正在以 %1 掃描</translation>
    </message>
    <message>
        <source>It answers after %1 ms. Raise the timeout above that.</source>
        <translation>它在 %1 ms 後才應答。請將逾時設得比這更長。</translation>
    </message>
    <message>
        <source>Use the program&apos;s jump.</source>
        <translation>請使用程序的跳段功能。</translation>
    </message>
    <message>
        <source>%1 is not of the form NAME=VALUE.</source>
        <translation>%1 不是 NAME=VALUE 的形式。</translation>
    </message>
    <message>
        <source>Write it like SV=250, with no spaces.</source>
        <translation>請寫成 SV=250 的形式，不含空格。</translation>
    </message>
    <message>
        <source>Some of the other values may have been written.</source>
        <translation>其他數值可能有一部分已寫入。</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>程序段</translation>
    </message>
    <message>
        <source>On the panel only</source>
        <translation>僅限面板</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>唯讀</translation>
    </message>
    <message>
        <source>option: %1</source>
        <translation>選配：%1</translation>
    </message>
    <message>
        <source>PV over range</source>
        <translation>PV 高於範圍</translation>
    </message>
    <message>
        <source>PV under range</source>
        <translation>PV 低於範圍</translation>
    </message>
    <message>
        <source>no PV: check the sensor</source>
        <translation>沒有 PV：請檢查感測器</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>auto-tuning</source>
        <translation>自動演算中</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自動</translation>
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
        <translation>運行中</translation>
    </message>
    <message>
        <source>waiting for PV</source>
        <translation>等待 PV</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>已暫停</translation>
    </message>
    <message>
        <source>running or paused (unknown)</source>
        <translation>運行或暫停（不確定）</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>剩餘 %1</translation>
    </message>
    <message>
        <source>not readable</source>
        <translation>無法讀取</translation>
    </message>
    <message>
        <source>Watching whether the program of station %1 moves</source>
        <translation>正在觀察 %1 號站的程序是否在前進</translation>
    </message>
    <message>
        <source>The record of unfinished downloads</source>
        <translation>未完成下載的記錄</translation>
    </message>
    <message>
        <source>This is not the model that the changes were made for.</source>
        <translation>這些變更不是針對此機型所做的。</translation>
    </message>
    <message>
        <source>%1 has just been changed in the controller, so nothing was written.</source>
        <translation>控制器中的 %1 剛被改動，因此未寫入任何內容。</translation>
    </message>
    <message>
        <source>Alarm rules</source>
        <translation>報警規則</translation>
    </message>
    <message>
        <source>PV is further from SV than</source>
        <translation>PV 偏離 SV 超過</translation>
    </message>
    <message>
        <source>    for at least</source>
        <translation>&#x3000;&#x3000;且至少持續</translation>
    </message>
    <message>
        <source>The output is full for</source>
        <translation>滿輸出持續超過</translation>
    </message>
    <message>
        <source>    and PV rises less than</source>
        <translation>&#x3000;&#x3000;且 PV 上升不到</translation>
    </message>
    <message>
        <source>The wait band holds the program for</source>
        <translation>程序因等待區停留超過</translation>
    </message>
    <message>
        <source>Delay of every alarm, on and off</source>
        <translation>所有報警動作與解除的延遲</translation>
    </message>
    <message>
        <source>For &amp;every station of this bus that works in the same unit</source>
        <translation>套用到此匯流排上單位相同的所有站(&amp;E)</translation>
    </message>
    <message>
        <source>The printer cannot be used.</source>
        <translation>無法使用印表機。</translation>
    </message>
    <message>
        <source>Start the program of %1?</source>
        <translation>要啟動「%1」的程序嗎？</translation>
    </message>
    <message>
        <source>Start heating</source>
        <translation>開始加熱</translation>
    </message>
    <message>
        <source>The controller is in manual mode, so its output will not follow the program.</source>
        <translation>控制器處於手動模式，輸出不會跟隨程序。</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>正在啟動</translation>
    </message>
    <message>
        <source>%1 cannot start a program yet</source>
        <translation>%1 還不能啟動程序</translation>
    </message>
    <message>
        <source>%1 is 0, which makes it a controller with a fixed setpoint. With another %1, its output is off until a program starts.</source>
        <translation>%1 為 0，因此它是定值控制器。%1 改為其他值後，在程序啟動之前輸出都是關閉的。</translation>
    </message>
    <message>
        <source>Set %1 = 2: start from PV</source>
        <translation>設 %1 = 2：從 PV 啟動</translation>
    </message>
    <message>
        <source>Set %1 = 1: start from 0</source>
        <translation>設 %1 = 1：從 0 啟動</translation>
    </message>
    <message>
        <source>%1 is now %2. The program is not started.</source>
        <translation>%1 現在是 %2。程序並未啟動。</translation>
    </message>
    <message>
        <source>Pausing</source>
        <translation>正在暫停</translation>
    </message>
    <message>
        <source>Resuming</source>
        <translation>正在繼續</translation>
    </message>
    <message>
        <source>Send the pause toggle to %1?</source>
        <translation>要對「%1」送出暫停切換指令嗎？</translation>
    </message>
    <message>
        <source>The toggle pauses a running program and resumes a paused one. On the panel, the PRO lamp flashes only while it runs.</source>
        <translation>此指令會使運行中的程序暫停，使暫停中的程序繼續。面板上的 PRO 燈只在運行時閃爍。</translation>
    </message>
    <message>
        <source>Send the toggle</source>
        <translation>送出切換指令</translation>
    </message>
    <message>
        <source>Jumping</source>
        <translation>正在跳段</translation>
    </message>
    <message>
        <source>Jump to segment %1 on %2?</source>
        <translation>要讓 %2 跳到第 %1 段嗎？</translation>
    </message>
    <message>
        <source>Jump</source>
        <translation>跳段</translation>
    </message>
    <message>
        <source>Stop the program of %1?</source>
        <translation>要停止「%1」的程序嗎？</translation>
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
        <translation>要暫停「%1」的程序嗎？</translation>
    </message>
    <message>
        <source>Resume the program of %1?</source>
        <translation>要繼續「%1」的程序嗎？</translation>
    </message>
    <message>
        <source>Its clock stands still, and the furnace is held at the present SV.</source>
        <translation>程序計時將停住，爐溫保持在目前的 SV。</translation>
    </message>
    <message>
        <source>SV moves on along the curve.</source>
        <translation>SV 將沿曲線繼續前進。</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暫停</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>繼續</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>約剩 %1</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>正在設定 %1</translation>
    </message>
    <message>
        <source>%1 is %2 already.</source>
        <translation>%1 已經是 %2。</translation>
    </message>
    <message>
        <source>Set %1 of %2 to %3?</source>
        <translation>要將 %2 的 %1 設為 %3 嗎？</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>設定 %1</translation>
    </message>
    <message>
        <source>%1 is now %2; it was %3.</source>
        <translation>%1 現在是 %2，原為 %3。</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>於 %1</translation>
    </message>
    <message>
        <source>on %1 at %2</source>
        <translation>於 %1 %2</translation>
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
        <translation>模擬 %1</translation>
    </message>
    <message>
        <source>searching</source>
        <translation>搜尋中</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>無讀值</translation>
    </message>
    <message>
        <source>Last read %1</source>
        <translation>最後讀取 %1</translation>
    </message>
    <message>
        <source>* worked out   ? unknown</source>
        <translation>* 推算   ? 未知</translation>
    </message>
    <message>
        <source>Other work on a controller is under way.</source>
        <translation>另有控制器作業正在進行。</translation>
    </message>
    <message>
        <source>A program is running on station %1. It goes on, but without the link it can be stopped only at the panel.</source>
        <translation>%1 號站正在運行程序。程序會繼續，但連線中斷時只能在面板上停止。</translation>
    </message>
    <message>
        <source>It does not answer.</source>
        <translation>它沒有應答。</translation>
    </message>
    <message>
        <source>The demo plant&apos;s line cannot be changed.</source>
        <translation>示範廠區的線路無法變更。</translation>
    </message>
    <message>
        <source>Behind a gateway the line is set in the gateway, so the stations could not be followed.</source>
        <translation>經由閘道器時，線路是在閘道器中設定的，變更後將無法再連上各站。</translation>
    </message>
    <message>
        <source>Set each controller&apos;s panel, and then the gateway.</source>
        <translation>請先在各控制器的面板上設定，再設定閘道器。</translation>
    </message>
    <message>
        <source>The line is at %1 already.</source>
        <translation>線路已經是 %1。</translation>
    </message>
    <message>
        <source>Change %1 from %2 to %3?</source>
        <translation>要將 %1 從 %2 改為 %3 嗎？</translation>
    </message>
    <message>
        <source>Station %1 goes first, and the others follow only if it arrives. The bus is not polled meanwhile. Other programs that use this line must be changed too.</source>
        <translation>先變更 %1 號站，成功後才變更其他站。期間不會輪詢匯流排。使用此線路的其他軟體也必須跟著修改。</translation>
    </message>
    <message>
        <source>Change the line</source>
        <translation>變更線路</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>將變更</translation>
    </message>
    <message>
        <source>Out of reach until set on its panel.</source>
        <translation>在其面板上設定之前將無法連線。</translation>
    </message>
    <message>
        <source>Address %1 belongs to %2, even if that is switched off.</source>
        <translation>位址 %1 屬於 %2，即使它已關機也一樣。</translation>
    </message>
    <message>
        <source>Choose another, or take that station off the bus&apos;s list.</source>
        <translation>請另選一個，或將該站從匯流排的清單中移除。</translation>
    </message>
    <message>
        <source>Changing the address</source>
        <translation>正在變更位址</translation>
    </message>
    <message>
        <source>Move %1 to address %2?</source>
        <translation>要將 %1 改到位址 %2 嗎？</translation>
    </message>
    <message>
        <source>Nothing answers there now, though a controller that is switched off might. Other programs, and older backups, know this station by its old address.</source>
        <translation>該位址目前沒有應答，但可能屬於已關機的控制器。其他軟體與較早的備份仍以舊位址識別此站。</translation>
    </message>
    <message>
        <source>Change the address</source>
        <translation>變更位址</translation>
    </message>
    <message>
        <source>Station %1 now answers at address %2, and the workspace has followed it.</source>
        <translation>%1 號站現在以位址 %2 應答，工作區已隨之更新。</translation>
    </message>
    <message>
        <source>Changing the line</source>
        <translation>正在變更線路</translation>
    </message>
    <message>
        <source>The bus is now at %1. Stations moved: %2.</source>
        <translation>匯流排現在是 %1。已變更 %2 個站。</translation>
    </message>
    <message>
        <source>Change address or line</source>
        <translation>變更位址或線路</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>新位址</translation>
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
        <translation>變更這些設定會切斷連線。Rampsoak 會先檢查並詢問，每項只寫入一次，再尋找該站並更新工作區。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Its &amp;address</source>
        <translation>此站的位址(&amp;A)</translation>
    </message>
    <message>
        <source>The &amp;line, for all its stations</source>
        <translation>線路及其上所有站(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Check and change…</source>
        <translation>檢查並變更(&amp;C)…</translation>
    </message>
    <message>
        <source>Conflict:</source>
        <translation>衝突：</translation>
    </message>
    <message>
        <source>panel only</source>
        <translation>僅限面板</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>參數</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>已略過 %1。%2</translation>
    </message>
    <message>
        <source>running a program</source>
        <translation>正在運行程序</translation>
    </message>
    <message>
        <source>Write these changes to %1?</source>
        <translation>要將這些變更寫入「%1」嗎？</translation>
    </message>
    <message>
        <source>Write these changes to %1 stations?</source>
        <translation>要將這些變更寫入 %1 個站嗎？</translation>
    </message>
    <message>
        <source>They are written in this order, and read back.</source>
        <translation>將依此順序寫入並讀回。</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>寫入 %1 項</translation>
    </message>
    <message>
        <source>Write the %1 with no conflict</source>
        <translation>寫入沒有衝突的 %1 項</translation>
    </message>
    <message>
        <source>Write all, over the conflicts</source>
        <translation>全部寫入，覆寫衝突項</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>未寫入。</translation>
    </message>
    <message>
        <source>Whether it was written is not known.</source>
        <translation>無法確定是否已寫入。</translation>
    </message>
    <message>
        <source>Checking the changes</source>
        <translation>正在檢查變更</translation>
    </message>
    <message>
        <source>The stations hold these values already.</source>
        <translation>各站已經是這些數值。</translation>
    </message>
    <message>
        <source>Written and read back: %1.</source>
        <translation>已寫入並讀回 %1 項。</translation>
    </message>
    <message>
        <source>%1 Still staged: %2.</source>
        <translation>%1 仍有 %2 項待寫入。</translation>
    </message>
    <message>
        <source>%1 (backup)</source>
        <translation>%1（備份）</translation>
    </message>
    <message>
        <source>%1 (not up to date)</source>
        <translation>%1（非最新）</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分類</translation>
    </message>
    <message>
        <source>Unit or choice</source>
        <translation>單位或選項</translation>
    </message>
    <message>
        <source>Parameters, %1</source>
        <translation>參數，%1</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下載</translation>
    </message>
    <message>
        <source>In place of the &amp;selected group</source>
        <translation>取代選定的組別(&amp;S)</translation>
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
        <translation>顯示將變更的內容</translation>
    </message>
    <message>
        <source>&amp;To these stations</source>
        <translation>下載到這些站(&amp;T)</translation>
    </message>
    <message>
        <source>%1 %2, %3 min, %4 %</source>
        <translation>%1 %2，%3 min，%4 %</translation>
    </message>
    <message>
        <source>It goes into %1 and becomes the selected group. It is not started.</source>
        <translation>將寫入%1並成為選定的組別，但不會啟動。</translation>
    </message>
    <message>
        <source>It replaces the group in %1.</source>
        <translation>將取代%1的組別。</translation>
    </message>
    <message>
        <source>Download %1 to %2?</source>
        <translation>要將 %1 下載到 %2 嗎？</translation>
    </message>
    <message>
        <source>%1 stations</source>
        <translation>%1 個站</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>變為</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的%1</translation>
    </message>
    <message>
        <source>This damages the group in %1.</source>
        <translation>這會破壞 %1的組別。</translation>
    </message>
    <message>
        <source>Download and damage it</source>
        <translation>仍要下載並破壞它</translation>
    </message>
    <message>
        <source>This stops the running program of %1.</source>
        <translation>這會停止 %1 正在運行的程序。</translation>
    </message>
    <message>
        <source>Stop the program and download</source>
        <translation>停止程序並下載</translation>
    </message>
    <message>
        <source>Which unit does %1 count in?</source>
        <translation>%1 以哪種單位計時？</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分鐘</translation>
    </message>
    <message>
        <source>Checking the recipe</source>
        <translation>正在檢查配方</translation>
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
        <translation>從 %1 %5 開始，最高 %2 %5。共 %3。恆溫容差 ±%4 %5。列印於 %6。</translation>
    </message>
    <message>
        <source>Steps that do not fit on this sheet: %1.</source>
        <translation>另有 %1 個步驟未能列在本頁。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小時</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>計畫</translation>
    </message>
    <message>
        <source>real rate</source>
        <translation>實際斜率</translation>
    </message>
    <message>
        <source>overshoot</source>
        <translation>超調</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>無。</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 項。</translation>
    </message>
    <message>
        <source>What</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Acknowledged by</source>
        <translation>確認者</translation>
    </message>
    <message>
        <source>User</source>
        <translation>使用者</translation>
    </message>
    <message>
        <source>%1, address %2 on %3</source>
        <translation>%1（%3，位址 %2）</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批號</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始時間</translation>
    </message>
    <message>
        <source>First seen</source>
        <translation>首次記錄</translation>
    </message>
    <message>
        <source>Last seen</source>
        <translation>最後記錄</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1，歷時 %2</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>結束方式</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Run %1: %2</source>
        <translation>運行 %1：%2</translation>
    </message>
    <message>
        <source>SIMULATED. The curve and the segments are by the demo plant&apos;s clock, which is %1 times as fast.</source>
        <translation>模擬資料。曲線與各段均以示範廠區的時鐘為準，其速度為實際的 %1 倍。</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>判定：%1</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>Writes by Rampsoak</source>
        <translation>Rampsoak 的寫入</translation>
    </message>
    <message>
        <source>Gaps in the record</source>
        <translation>記錄的缺漏</translation>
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
        <translation>時長</translation>
    </message>
    <message>
        <source>The values are the controller&apos;s own readings. Changes made at its panel are not among the writes, and an M2000&apos;s own alarms cannot be read. This report claims compliance with no standard.</source>
        <translation>數值均為控制器本身的讀值。在面板上所做的變更不列在寫入之中，M2000 本身的報警也無法讀取。本報告不聲明符合任何標準。</translation>
    </message>
    <message>
        <source>This is a setting of a workspace.</source>
        <translation>這是工作區的設定。</translation>
    </message>
    <message>
        <source>Add --workspace.</source>
        <translation>請加上 --workspace。</translation>
    </message>
    <message>
        <source>It applies when the window or record next opens this workspace.</source>
        <translation>視窗或 record 下次開啟此工作區時生效。</translation>
    </message>
    <message>
        <source>No copy is kept for the timeline. %1</source>
        <translation>未能為時間軸保留副本。%1</translation>
    </message>
    <message>
        <source>Settings that are on the panel only cannot be read. The file lists them under panelOnly, with room to type them in.</source>
        <translation>只在面板上的設定無法讀取。檔案的 panelOnly 列出了這些設定，可自行填入。</translation>
    </message>
    <message>
        <source>No backup is kept yet.</source>
        <translation>尚未保留任何備份。</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之後</translation>
    </message>
    <message>
        <source>a number of minutes</source>
        <translation>分鐘數</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>沒有基準備份。</translation>
    </message>
    <message>
        <source>The reference is %1.</source>
        <translation>基準備份為 %1。</translation>
    </message>
    <message>
        <source>--%1 is for comparing with live stations.</source>
        <translation>--%1 用於與連線中的站比較。</translation>
    </message>
    <message>
        <source>The workspace has several buses.</source>
        <translation>工作區有多條匯流排。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Give one of a file, --undo, --resume and --forget.</source>
        <translation>檔案、--undo、--resume 與 --forget 只能指定其中一個。</translation>
    </message>
    <message>
        <source>%1 is not a saved station with its targets.</source>
        <translation>%1 不是「備份中的站=目標站」的形式。</translation>
    </message>
    <message>
        <source>Write it like 1=5,2=6-8.</source>
        <translation>請寫成 1=5,2=6-8 的形式。</translation>
    </message>
    <message>
        <source>--%1 is for restoring a file.</source>
        <translation>--%1 用於從檔案還原。</translation>
    </message>
    <message>
        <source>--forget drops the whole record, and takes neither --station nor --dry-run.</source>
        <translation>--forget 會捨棄整筆記錄，不可搭配 --station 或 --dry-run。</translation>
    </message>
    <message>
        <source>--map names the stations itself, so it takes neither --from nor --station.</source>
        <translation>--map 已指明各站，不可搭配 --from 或 --station。</translation>
    </message>
    <message>
        <source>No restore of these stations has broken off.</source>
        <translation>這些站沒有中斷的還原。</translation>
    </message>
    <message>
        <source>Going back to %1.</source>
        <translation>回復到 %1。</translation>
    </message>
    <message>
        <source>There is no restore of these stations to undo.</source>
        <translation>這些站沒有可撤銷的還原。</translation>
    </message>
    <message>
        <source>Leave these stations as they are, and stop telling of them?</source>
        <translation>要讓這些站維持現狀，且不再提示嗎？</translation>
    </message>
    <message>
        <source>%1: Warning: %2</source>
        <translation>%1：警告：%2</translation>
    </message>
    <message>
        <source>Run it again, or use restore with --resume, --undo or --forget.</source>
        <translation>請再執行一次，或使用 restore 加上 --resume、--undo 或 --forget。</translation>
    </message>
    <message>
        <source>%1 was edited or damaged after it was saved.</source>
        <translation>%1 在儲存後曾被編輯或已損壞。</translation>
    </message>
    <message>
        <source>Programs, watches and backs up PAN-GLOBE temperature controllers.</source>
        <translation>為 PAN-GLOBE 溫度控制器編寫程序、監看與備份。</translation>
    </message>
    <message>
        <source>A workspace, recipe or backup to open; the last workspace unless given.</source>
        <translation>要開啟的工作區、配方或備份；預設為上次的工作區。</translation>
    </message>
    <message>
        <source>The workspace to open.</source>
        <translation>要開啟的工作區。</translation>
    </message>
    <message>
        <source>Open this port, or demo, in a workspace that is not saved.</source>
        <translation>在不儲存的工作區中開啟此連接埠或 demo。</translation>
    </message>
    <message>
        <source>With --port (9600).</source>
        <translation>搭配 --port（預設 9600）。</translation>
    </message>
    <message>
        <source>With --port (8N1).</source>
        <translation>搭配 --port（預設 8N1）。</translation>
    </message>
    <message>
        <source>With --port, such as 1,2,5-9 (1).</source>
        <translation>搭配 --port，例如 1,2,5-9（預設 1）。</translation>
    </message>
    <message>
        <source>Where settings, the history, backups and your own model files are kept.</source>
        <translation>存放設定、歷史資料、備份與自訂機型檔案的位置。</translation>
    </message>
    <message>
        <source>Only show the history in the data folder, and open no port.</source>
        <translation>只顯示資料目錄中的歷史資料，不開啟連接埠。</translation>
    </message>
    <message>
        <source>en, zh_TW or zh_CN, for this start.</source>
        <translation>本次啟動的語言：en、zh_TW 或 zh_CN。</translation>
    </message>
    <message>
        <source>Give one file to open.</source>
        <translation>請只指定一個要開啟的檔案。</translation>
    </message>
    <message>
        <source>--browse takes no port and no file.</source>
        <translation>--browse 不可搭配連接埠或檔案。</translation>
    </message>
    <message>
        <source>There is no language %1.</source>
        <translation>沒有 %1 這種語言。</translation>
    </message>
    <message>
        <source>Use en, zh_TW or zh_CN.</source>
        <translation>請使用 en、zh_TW 或 zh_CN。</translation>
    </message>
    <message>
        <source>Give a serial device such as COM3 or /dev/ttyUSB0, tcp://host:502, rtu+tcp://host:4001, or demo.</source>
        <translation>請指定序列裝置（如 COM3 或 /dev/ttyUSB0）、tcp://host:502、rtu+tcp://host:4001 或 demo。</translation>
    </message>
    <message>
        <source>These could not be read: %1.</source>
        <translation>下列站無法讀取：%1。</translation>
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
        <translation>%1，曾被編輯或已損壞</translation>
    </message>
    <message>
        <source>It differs from the reference: %1</source>
        <translation>與基準不同：%1</translation>
    </message>
    <message>
        <source>differs from the reference</source>
        <translation>與基準不同</translation>
    </message>
    <message>
        <source>No backups are scheduled.</source>
        <translation>未設定定時備份。</translation>
    </message>
    <message>
        <source>A backup is taken every %1 h.</source>
        <translation>每 %1 小時備份一次。</translation>
    </message>
    <message>
        <source>A backup is taken every %1 min.</source>
        <translation>每 %1 分鐘備份一次。</translation>
    </message>
    <message>
        <source>The scheduled backup failed, and will be tried again. %1</source>
        <translation>定時備份失敗，稍後會再試。%1</translation>
    </message>
    <message>
        <source>The scheduled backup is saved in %1.</source>
        <translation>定時備份已儲存至 %1。</translation>
    </message>
    <message>
        <source>Drift cannot be watched, as the reference cannot be read. %1</source>
        <translation>無法讀取基準備份，因此無法監看設定是否偏離。%1</translation>
    </message>
    <message>
        <source>First backup.</source>
        <translation>首次備份。</translation>
    </message>
    <message>
        <source>The units differ: %1 and %2.</source>
        <translation>單位不同：%1 與 %2。</translation>
    </message>
    <message>
        <source>It could not be read then. Use an older backup.</source>
        <translation>當時無法讀取該站。請使用較早的備份。</translation>
    </message>
    <message>
        <source>A restore never writes %1.</source>
        <translation>還原絕不會寫入 %1。</translation>
    </message>
    <message>
        <source>%1 is neither a setting nor a group.</source>
        <translation>%1 既不是設定，也不是參數分類。</translation>
    </message>
    <message>
        <source>The nearest is %1. The groups are: %2.</source>
        <translation>最接近的是 %1。參數分類有：%2。</translation>
    </message>
    <message>
        <source>These settings come from the demo plant.</source>
        <translation>這些設定來自示範廠區。</translation>
    </message>
    <message>
        <source>Set these on its panel yourself: %1.</source>
        <translation>請自行在其面板上設定：%1。</translation>
    </message>
    <message>
        <source>The controller itself changed %1.</source>
        <translation>控制器自行變更了 %1。</translation>
    </message>
    <message>
        <source>Restored and verified. Values written: %1.</source>
        <translation>已還原並驗證。寫入了 %1 個值。</translation>
    </message>
    <message>
        <source>Half restored.</source>
        <translation>只還原了一部分。</translation>
    </message>
    <message>
        <source>A restore broke off, and its record cannot be read. %1</source>
        <translation>有一次還原中斷，且其記錄無法讀取。%1</translation>
    </message>
    <message>
        <source>Compare the plant with its backup, then delete %1.</source>
        <translation>請將廠區與其備份比較，然後刪除 %1。</translation>
    </message>
    <message>
        <source>The restore of %1 broke off.</source>
        <translation>%1 的還原已中斷。</translation>
    </message>
    <message>
        <source>Half restored: %1.</source>
        <translation>只還原了一部分：%1。</translation>
    </message>
    <message>
        <source>Not begun: %1.</source>
        <translation>尚未開始：%1。</translation>
    </message>
    <message>
        <source>The MQTT broker has no host.</source>
        <translation>未指定 MQTT 伺服器的主機。</translation>
    </message>
    <message>
        <source>Give its name or IP address.</source>
        <translation>請填入其名稱或 IP 位址。</translation>
    </message>
    <message>
        <source>%1 is not a host name or an IP address.</source>
        <translation>%1 不是主機名稱或 IP 位址。</translation>
    </message>
    <message>
        <source>Give the name alone, as in broker.example.com, with no mqtt:// and no port.</source>
        <translation>請只填名稱，如 broker.example.com，不要加 mqtt:// 或連接埠。</translation>
    </message>
    <message>
        <source>%1 cannot begin an MQTT topic.</source>
        <translation>%1 不能作為 MQTT 主題的開頭。</translation>
    </message>
    <message>
        <source>Use words with / between them, as in plant/furnaces: at most %1 characters, with no + or #, and no $ at the start.</source>
        <translation>請使用以 / 分隔的詞，如 plant/furnaces：最多 %1 個字元，不含 + 或 #，且不以 $ 開頭。</translation>
    </message>
    <message>
        <source>Topics that end in %1 are kept for simulated data.</source>
        <translation>以 %1 結尾的主題保留給模擬資料。</translation>
    </message>
    <message>
        <source>Choose another topic.</source>
        <translation>請改用其他主題。</translation>
    </message>
    <message>
        <source>%1 is not a TCP port.</source>
        <translation>%1 不是 TCP 連接埠。</translation>
    </message>
    <message>
        <source>MQTT usually has 8883 with TLS, and 1883 without.</source>
        <translation>MQTT 使用 TLS 時通常是 8883，否則是 1883。</translation>
    </message>
    <message>
        <source>A certificate authority is given, but TLS is off.</source>
        <translation>已指定憑證機構，但 TLS 未開啟。</translation>
    </message>
    <message>
        <source>Switch TLS on, or remove the authority&apos;s file from the settings.</source>
        <translation>請開啟 TLS，或從設定中移除憑證機構的檔案。</translation>
    </message>
    <message>
        <source>%1 cannot be an MQTT user name.</source>
        <translation>%1 不能作為 MQTT 使用者名稱。</translation>
    </message>
    <message>
        <source>Use at most %1 characters, and no control characters.</source>
        <translation>最多 %1 個字元，且不可含控制字元。</translation>
    </message>
    <message>
        <source>The password does not belong in this file. Remove it, and put it in the file mqtt-password in the data folder, or in the environment variable RAMPSOAK_MQTT_PASSWORD.</source>
        <translation>密碼不應放在此檔案中。請將它移除，改放在資料目錄的 mqtt-password 檔案或環境變數 RAMPSOAK_MQTT_PASSWORD 中。</translation>
    </message>
    <message>
        <source>Expected a whole number.</source>
        <translation>應為整數。</translation>
    </message>
    <message>
        <source>Another Rampsoak is publishing the history in %1 to MQTT.</source>
        <translation>另一個 Rampsoak 正在將 %1 的歷史資料發布到 MQTT。</translation>
    </message>
    <message>
        <source>This one takes over when that one ends.</source>
        <translation>它結束後，會由這一個接手。</translation>
    </message>
    <message>
        <source>Nothing is published to MQTT, as no lock file can be made in %1.</source>
        <translation>無法在 %1 建立鎖定檔案，因此不會發布到 MQTT。</translation>
    </message>
    <message>
        <source>Check the folder&apos;s permissions, and the disk&apos;s free room.</source>
        <translation>請檢查資料夾的權限與磁碟的剩餘空間。</translation>
    </message>
    <message>
        <source>Nothing is published to MQTT. %1</source>
        <translation>未發布任何內容到 MQTT。%1</translation>
    </message>
    <message>
        <source>If you delete that file, publishing begins anew, without what was missed.</source>
        <translation>若刪除該檔案，會重新開始發布，但不補送漏掉的內容。</translation>
    </message>
    <message>
        <source>The MQTT password must be one line of at most %1 characters.</source>
        <translation>MQTT 密碼必須是單行，且最多 %1 個字元。</translation>
    </message>
    <message>
        <source>%1 cannot be removed: %2.</source>
        <translation>無法移除 %1：%2。</translation>
    </message>
    <message>
        <source>%1 Publishing to MQTT goes on, but some messages will be sent again after a restart.</source>
        <translation>%1 發布到 MQTT 會繼續，但重新啟動後部分訊息會重複送出。</translation>
    </message>
    <message>
        <source>Connected to the MQTT broker %1, and publishing simulated data under %2.</source>
        <translation>已連線到 MQTT 伺服器 %1，正在 %2 之下發布模擬資料。</translation>
    </message>
    <message>
        <source>Connected to the MQTT broker %1, and publishing under %2.</source>
        <translation>已連線到 MQTT 伺服器 %1，正在 %2 之下發布。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused the user name or password.</source>
        <translation>MQTT 伺服器 %1 拒絕了使用者名稱或密碼。</translation>
    </message>
    <message>
        <source>Check both, and that this user may publish. The password comes from RAMPSOAK_MQTT_PASSWORD, or else from the file mqtt-password in the data folder.</source>
        <translation>請檢查這兩項，並確認此使用者有權發布。密碼取自 RAMPSOAK_MQTT_PASSWORD，否則取自資料目錄中的 mqtt-password 檔案。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused the connection (%2).</source>
        <translation>MQTT 伺服器 %1 拒絕連線（%2）。</translation>
    </message>
    <message>
        <source>The broker&apos;s log may say why.</source>
        <translation>伺服器的日誌可能有原因。</translation>
    </message>
    <message>
        <source>The certificate of the MQTT broker %1 is for another host name.</source>
        <translation>MQTT 伺服器 %1 的憑證屬於另一個主機名稱。</translation>
    </message>
    <message>
        <source>Give the host as the certificate names it.</source>
        <translation>請依憑證上的名稱填寫主機。</translation>
    </message>
    <message>
        <source>The certificate of the MQTT broker %1 is not trusted.</source>
        <translation>MQTT 伺服器 %1 的憑證不受信任。</translation>
    </message>
    <message>
        <source>Give the file of the authority that signed it. Check too that it has not expired, and that this computer&apos;s date is right.</source>
        <translation>請指定簽發機構的檔案。也請確認憑證未過期，且本電腦的日期正確。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 asks for a client certificate.</source>
        <translation>MQTT 伺服器 %1 要求用戶端憑證。</translation>
    </message>
    <message>
        <source>Use a port on which it takes a user name and password.</source>
        <translation>請改用接受使用者名稱與密碼的連接埠。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 refused a message on %2 (%3).</source>
        <translation>MQTT 伺服器 %1 拒絕了 %2 上的訊息（%3）。</translation>
    </message>
    <message>
        <source>Allow this user to publish there. Until then, everything waits in the history.</source>
        <translation>請允許此使用者在該處發布。在此之前，所有內容都留在歷史資料中等候。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 does not take these messages (%2).</source>
        <translation>MQTT 伺服器 %1 不接受這些訊息（%2）。</translation>
    </message>
    <message>
        <source>Allow QoS 1 and messages of 16 KiB on it.</source>
        <translation>請在伺服器上允許 QoS 1 與 16 KiB 的訊息。</translation>
    </message>
    <message>
        <source>The connection to the MQTT broker %1 is lost.</source>
        <translation>與 MQTT 伺服器 %1 的連線已中斷。</translation>
    </message>
    <message>
        <source>What is recorded meanwhile is sent when it is back.</source>
        <translation>期間記錄的內容會在恢復後送出。</translation>
    </message>
    <message>
        <source>The MQTT broker&apos;s name %1 cannot be found.</source>
        <translation>找不到 MQTT 伺服器的名稱 %1。</translation>
    </message>
    <message>
        <source>Check its spelling, and the network. What is recorded meanwhile is sent later.</source>
        <translation>請檢查拼寫與網路。期間記錄的內容會稍後送出。</translation>
    </message>
    <message>
        <source>The MQTT broker %1 cannot be reached (%2).</source>
        <translation>無法連上 MQTT 伺服器 %1（%2）。</translation>
    </message>
    <message>
        <source>Check that it runs, and that it uses TLS on this port. What is recorded meanwhile is sent later.</source>
        <translation>請確認它已啟動，且在此連接埠使用 TLS。期間記錄的內容會稍後送出。</translation>
    </message>
    <message>
        <source>Check that it runs, and that it needs no TLS on this port. What is recorded meanwhile is sent later.</source>
        <translation>請確認它已啟動，且在此連接埠不需要 TLS。期間記錄的內容會稍後送出。</translation>
    </message>
    <message>
        <source>The certificate authority for MQTT cannot be read from %1.</source>
        <translation>無法從 %1 讀取 MQTT 的憑證機構。</translation>
    </message>
    <message>
        <source>Check that the file is there, that this user may read it, and that it is in PEM form.</source>
        <translation>請確認檔案存在、此使用者有權讀取，且為 PEM 格式。</translation>
    </message>
    <message>
        <source>Annealing furnace</source>
        <translation>退火爐</translation>
    </message>
    <message>
        <source>Bisque kiln</source>
        <translation>素燒窯</translation>
    </message>
    <message>
        <source>Drying oven</source>
        <translation>烘乾爐</translation>
    </message>
    <message>
        <source>Sintering furnace</source>
        <translation>燒結爐</translation>
    </message>
    <message>
        <source>It has changed since the plan was made: %1.</source>
        <translation>擬定計畫後，該站已有變更：%1。</translation>
    </message>
    <message>
        <source>Restore again.</source>
        <translation>請重新還原。</translation>
    </message>
    <message>
        <source>%1 was saved for another alarm mode than %2 has now.</source>
        <translation>%1 儲存時的報警模式與 %2 目前的模式不同。</translation>
    </message>
    <message>
        <source>Restore %1 too.</source>
        <translation>請一併還原 %1。</translation>
    </message>
    <message>
        <source>%1 changes, and %2 keeps the value that it has for the old mode.</source>
        <translation>%1 會變更，而 %2 仍保留舊模式下的值。</translation>
    </message>
    <message>
        <source>Restore the limits too.</source>
        <translation>請一併還原高低限。</translation>
    </message>
    <message>
        <source>%1 becomes 0, so the controller starts heating at once, to an SV of %2.</source>
        <translation>%1 將變為 0，控制器會立即開始加熱，SV 為 %2。</translation>
    </message>
    <message>
        <source>%1 becomes %2. The controller holds a fixed setpoint, so that may start heat at once.</source>
        <translation>%1 將變為 %2。控制器處於定值控制，因此可能立即開始加熱。</translation>
    </message>
    <message>
        <source>%1 changes without the limits, which the controller may then change by itself.</source>
        <translation>%1 會變更，但未還原高低限；控制器可能會自行變更高低限。</translation>
    </message>
    <message>
        <source>The segment times and their unit, %1, are not restored together, so programs will run 60 times too fast or too slow.</source>
        <translation>各段時間與其單位 %1 未一併還原，程序會快 60 倍或慢 60 倍。</translation>
    </message>
    <message>
        <source>These settings were edited or damaged after they were saved. Check every value.</source>
        <translation>這些設定在儲存後曾被編輯或已損壞。請逐一核對。</translation>
    </message>
    <message>
        <source>Only a unit with the hardware option can hold %1. Leave out what this one lacks.</source>
        <translation>只有具備相應硬體選項的控制器才能保存 %1。請略過這台所沒有的項目。</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1，另有 %2 項</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Also save it as a &amp;file of my choice</source>
        <translation>另存到我指定的檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation>備註(&amp;N)</translation>
    </message>
    <message>
        <source>Compare stations with one reference</source>
        <translation>將多站與一個基準比較</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>%1, as it is now</source>
        <translation>%1（目前的設定）</translation>
    </message>
    <message>
        <source>%1, from the selected backup</source>
        <translation>%1（取自所選的備份）</translation>
    </message>
    <message>
        <source>&amp;Reference</source>
        <translation>基準(&amp;R)</translation>
    </message>
    <message>
        <source>Scheduled backups</source>
        <translation>定時備份</translation>
    </message>
    <message>
        <source>&amp;Back up all stations every</source>
        <translation>備份所有站，每隔(&amp;B)</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>單位</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分鐘</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小時</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>They are taken while the window or the recording service runs. Of those in a row that hold the same, only the first and the last are kept.</source>
        <translation>視窗或記錄服務開著時才會備份。內容相同的連續備份，只保留第一份與最後一份。</translation>
    </message>
    <message>
        <source>Note and panel settings</source>
        <translation>備註與面板設定</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>層</translation>
    </message>
    <message>
        <source>On the panel</source>
        <translation>面板上的值</translation>
    </message>
    <message>
        <source>Panel settings</source>
        <translation>面板設定</translation>
    </message>
    <message>
        <source>These settings have no register, so no backup can read them. Type in what the panel shows: later backups carry it on, and a restore lists it for you to set.</source>
        <translation>這些設定沒有暫存器，備份無法讀取。請填入面板顯示的值：之後的備份會沿用，還原時會列出供您設定。</translation>
    </message>
    <message>
        <source>&amp;Station</source>
        <translation>站點(&amp;S)</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Restored to</source>
        <translation>還原為</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>已略過。%1</translation>
    </message>
    <message>
        <source>Its running program will be stopped.</source>
        <translation>其運行中的程序將被停止。</translation>
    </message>
    <message>
        <source>Stop and restore</source>
        <translation>停止並還原</translation>
    </message>
    <message>
        <source>Overwrite settings of %1?</source>
        <translation>要覆寫「%1」的設定嗎？</translation>
    </message>
    <message>
        <source>Overwrite settings of %1 stations?</source>
        <translation>要覆寫 %1 個站的設定嗎？</translation>
    </message>
    <message>
        <source>The values below are written in this order and read back. The present settings are saved first, so that you can undo it.</source>
        <translation>下列各值會依此順序寫入並讀回。目前的設定會先儲存，以便撤銷。</translation>
    </message>
    <message>
        <source>More warnings head the table: %1.</source>
        <translation>表格開頭還有 %1 則警告。</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>Rampsoak follows the controllers&apos; manuals and is tested against a simulator. It has not been tried on a real controller: check your first writes on the panel.</source>
        <translation>Rampsoak 依據控制器的說明書開發，並以模擬器測試。它尚未在實際的控制器上試用過：最初幾次寫入請在面板上核對。</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty.</source>
        <translation>本軟體是依 GNU 通用公共授權條款第 3 版發布的自由軟體，不提供任何擔保。</translation>
    </message>
    <message>
        <source>Your history, backups and settings are in %1.</source>
        <translation>您的歷史資料、備份與設定位於 %1。</translation>
    </message>
    <message>
        <source>About Rampsoak</source>
        <translation>關於 Rampsoak</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按鍵</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>鍵盤快速鍵</translation>
    </message>
    <message>
        <source>Alt+letter</source>
        <translation>Alt+字母</translation>
    </message>
    <message>
        <source>The button or field with that letter underlined</source>
        <translation>標有該字母的按鈕或欄位</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>語言(&amp;L)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟隨系統</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>尚無</translation>
    </message>
    <message>
        <source>Program, watch, back up and restore PAN-GLOBE AP/P900X and M2000 temperature controllers.</source>
        <translation>對 PAN-GLOBE AP/P900X 與 M2000 溫度控制器進行編程、監看、備份與還原。</translation>
    </message>
    <message>
        <source>Try the &amp;demo plant</source>
        <translation>試用示範廠區(&amp;D)</translation>
    </message>
    <message>
        <source>Four simulated furnaces. Nothing to connect.</source>
        <translation>四台模擬爐，不需連接任何裝置。</translation>
    </message>
    <message>
        <source>&amp;Add a bus…</source>
        <translation>新增匯流排(&amp;A)…</translation>
    </message>
    <message>
        <source>An RS485 adapter, a gateway or a device server.</source>
        <translation>RS485 轉換器、閘道器或序列裝置伺服器。</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>開啟檔案(&amp;O)…</translation>
    </message>
    <message>
        <source>A workspace, a recipe or a backup. Or drop it here.</source>
        <translation>工作區、配方或備份。也可拖放到此處。</translation>
    </message>
    <message>
        <source>Write a &amp;recipe</source>
        <translation>編寫配方(&amp;R)</translation>
    </message>
    <message>
        <source>The editor needs no controller.</source>
        <translation>編輯器不需要控制器。</translation>
    </message>
    <message>
        <source>The settings come from %1.</source>
        <translation>設定來自 %1。</translation>
    </message>
    <message>
        <source>A program was half written when this was saved. It cannot be started until it is downloaded again.</source>
        <translation>儲存此備份時，有一個程序只寫入了一部分。重新下載之前，該程序無法啟動。</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>error</source>
        <translation>錯誤</translation>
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
        <translation>所有組別共用下列設定，這些設定維持不變。</translation>
    </message>
    <message>
        <source>%1 has the recipe in %2, verified and selected.</source>
        <translation>%1：配方已寫入%2，並已驗證與選定。</translation>
    </message>
    <message>
        <source>in tolerance, of the time taken</source>
        <translation>容差內時間占實際用時的比例</translation>
    </message>
    <message>
        <source>Address %1 on %2</source>
        <translation>%2，位址 %1</translation>
    </message>
    <message>
        <source>%1 %2, when it was running already</source>
        <translation>%1 %2，當時已在運行</translation>
    </message>
    <message>
        <source>The manual is in the docs folder beside the README; the Debian package has it in /usr/share/doc/rampsoak.</source>
        <translation>使用手冊在 README 旁的 docs 資料夾中；Debian 套件則放在 /usr/share/doc/rampsoak。</translation>
    </message>
    <message>
        <source>There is no display: DISPLAY is not set. rampsoak-cli needs none.</source>
        <translation>沒有圖形桌面：未設定 DISPLAY。rampsoak-cli 不需要圖形桌面。</translation>
    </message>
    <message>
        <source>lead</source>
        <translation>引導段</translation>
    </message>
    <message>
        <source>A program is running, so the download will need --stop.</source>
        <translation>程序正在運行，因此下載時需要加上 --stop。</translation>
    </message>
    <message>
        <source>%1: the recipe would go into %2. Nothing was written.</source>
        <translation>%1：配方將寫入%2。未寫入任何內容。</translation>
    </message>
    <message>
        <source>The table gives no start, so its first step rises from 0. Give one with --start.</source>
        <translation>表格未給出起始溫度，因此第一步從 0 升起。請用 --start 指定。</translation>
    </message>
    <message>
        <source>One of them is a lead, which takes SV from 0 to the start.</source>
        <translation>其中一段是引導段，將 SV 從 0 帶到起始溫度。</translation>
    </message>
    <message>
        <source>Soaks are judged to ±%1 %2.</source>
        <translation>恆溫以 ±%1 %2 判定。</translation>
    </message>
    <message>
        <source>%1: set these on the panel of a new controller.</source>
        <translation>%1：請在新控制器的面板上設定下列項目。</translation>
    </message>
    <message>
        <source>For a controller that was replaced, --checklist lists what must be set on its panel.</source>
        <translation>若控制器已更換，--checklist 會列出必須在其面板上設定的項目。</translation>
    </message>
    <message>
        <source>Is CF right on the panel, and shall these values be overwritten (%1)?</source>
        <translation>面板上的 CF 是否正確，並且要覆寫這些值（%1 個）嗎？</translation>
    </message>
    <message>
        <source>Start heating?</source>
        <translation>要開始加熱嗎？</translation>
    </message>
    <message>
        <source>Turn it off with %1? %2</source>
        <translation>要以 %1 關閉加熱嗎？%2</translation>
    </message>
    <message>
        <source>To turn it off, run &quot;set %1&quot;, or stop again with --heat-off.</source>
        <translation>要關閉加熱，請執行 &quot;set %1&quot;，或加上 --heat-off 再停止一次。</translation>
    </message>
    <message>
        <source>Write it?</source>
        <translation>要寫入嗎？</translation>
    </message>
    <message>
        <source>a program has started</source>
        <translation>已有程序啟動</translation>
    </message>
    <message>
        <source>the program has ended</source>
        <translation>程序已結束</translation>
    </message>
    <message>
        <source>the program has moved from segment %1 to %2</source>
        <translation>程序已從第 %1 段進入第 %2 段</translation>
    </message>
    <message>
        <source>it is now in manual mode</source>
        <translation>現在是手動模式</translation>
    </message>
    <message>
        <source>it is now in automatic mode</source>
        <translation>現在是自動模式</translation>
    </message>
    <message>
        <source>Nothing was written, as the station has changed since you were asked: %1.</source>
        <translation>未寫入任何內容，因為詢問之後該站的狀態已改變：%1。</translation>
    </message>
    <message>
        <source>While CT reads 0, its programs count in %1, as was confirmed.</source>
        <translation>CT 讀數為 0 時，其程序以%1計時，此項已經確認。</translation>
    </message>
    <message>
        <source>Its countdown falls in tenths.</source>
        <translation>其倒計時以十分之一為單位遞減。</translation>
    </message>
    <message>
        <source>Its SV moves during a ramp.</source>
        <translation>升降溫時，其 SV 會變化。</translation>
    </message>
    <message>
        <source>Its SV moves more often than once a minute.</source>
        <translation>其 SV 每分鐘變化不止一次。</translation>
    </message>
    <message>
        <source>Delete that file to start afresh.</source>
        <translation>請刪除該檔案以重新開始。</translation>
    </message>
    <message>
        <source>%1 is %2, and the controller may be locked against it. Set %1 to 0 first.</source>
        <translation>%1 為 %2，控制器可能因鎖定而拒絕此寫入。請先將 %1 設為 0。</translation>
    </message>
    <message>
        <source>The names are: %1.</source>
        <translation>可用的名稱：%1。</translation>
    </message>
    <message>
        <source>The low limit of PV must be below the high one.</source>
        <translation>PV 的下限必須低於上限。</translation>
    </message>
    <message>
        <source>A ramp has stood still for %1 min outside the wait band, with PV at %2 and SV at %3.</source>
        <translation>升降溫已在等待區外停滯 %1 分鐘，PV 為 %2，SV 為 %3。</translation>
    </message>
    <message>
        <source>PV too high</source>
        <translation>PV 過高</translation>
    </message>
    <message>
        <source>PV too low</source>
        <translation>PV 過低</translation>
    </message>
    <message>
        <source>The controller is holding %1 after its program (END 1).</source>
        <translation>程序結束後，控制器正保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>ended early</source>
        <translation>提前結束</translation>
    </message>
    <message>
        <source>step %1 (segment %2)</source>
        <translation>步驟 %1（第 %2 段）</translation>
    </message>
    <message>
        <source>The program of run %1 ended early while nothing was recording: it should run for another %2 at least. Check the power and the load.</source>
        <translation>運行 %1 的程序在未記錄期間提前結束：它至少還應運行 %2。請檢查電源與爐內工件。</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Check CF on the panel first (level %1).</source>
        <translation>請先在面板上檢查 CF（第 %1 層）。</translation>
    </message>
    <message>
        <source>Check the temperature unit (CF) on the panel first.</source>
        <translation>請先在面板上檢查溫度單位（CF）。</translation>
    </message>
    <message>
        <source>It cannot be read, and must be as it was on the saved controller: otherwise °F is taken for °C, or °C for °F.</source>
        <translation>它無法讀取，且必須與備份時的控制器相同：否則 °F 會被當成 °C，或 °C 被當成 °F。</translation>
    </message>
    <message>
        <source>These settings are in %1, and the unit cannot be read. A controller that is set to %2 would take 1100 %1 for 1100 %2.</source>
        <translation>這些設定的單位是 %1，而控制器的單位無法讀取。設為 %2 的控制器會把 1100 %1 當成 1100 %2。</translation>
    </message>
    <message>
        <source>Its register read 0, which may not mean seconds. Set it as on the saved controller, and confirm the time unit again.</source>
        <translation>其暫存器讀數為 0，未必表示秒。請設成與備份時的控制器相同，並重新確認時間單位。</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>溫度單位</translation>
    </message>
    <message>
        <source>Set it before the restore. No temperature is converted.</source>
        <translation>請在還原之前設定。溫度不會被換算。</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>應設為</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 to %1.</source>
        <translation>應為 0 到 %1 的整數。</translation>
    </message>
    <message>
        <source>Lone readings that jump by over %2 %3 a second are passed over, up to %1 in a soak.</source>
        <translation>每秒跳變超過 %2 %3 的孤立讀數不計，每段恆溫最多 %1 個。</translation>
    </message>
    <message>
        <source>Every reading counts.</source>
        <translation>每個讀數都計入。</translation>
    </message>
    <message>
        <source>Gaps of up to %2 s are allowed, up to %1 in a soak.</source>
        <translation>允許不超過 %2 秒的缺漏，每段恆溫最多 %1 次。</translation>
    </message>
    <message>
        <source>No gap is allowed in a soak.</source>
        <translation>恆溫期間不允許缺漏。</translation>
    </message>
    <message>
        <source>The recipe needs %1 segments, with a lead segment from 0 to its start, and the %2 has %3.</source>
        <translation>連同從 0 到起始溫度的引導段，配方需要 %1 段，而 %2 只有 %3 段。</translation>
    </message>
    <message>
        <source>There is no slot for a lead segment from 0 to the start.</source>
        <translation>沒有空位可放從 0 到起始溫度的引導段。</translation>
    </message>
    <message>
        <source>No lead segment can take SV from 0 to the start.</source>
        <translation>無法用引導段將 SV 從 0 帶到起始溫度。</translation>
    </message>
    <message>
        <source>A first segment runs from 0, and this step cannot be lengthened into one. Free a segment, or change the start or the first step.</source>
        <translation>第一段總是從 0 開始，而此步驟無法延長成這樣的一段。請騰出一段，或修改起始溫度或第一步。</translation>
    </message>
    <message>
        <source>So this step runs from 0 at its own rate, and is written as %1. A unit that begins its first segment at PV would take it more slowly.</source>
        <translation>因此這一步以本身的斜率從 0 開始，寫入的時間為 %1。若控制器的第一段從 PV 開始，斜率會較緩。</translation>
    </message>
    <message>
        <source>It has a time of 0, which a controller may take for the end of the group. To be safe, give it a short time.</source>
        <translation>其時間為 0，控制器可能將它當成組別的結束。為求穩妥，請給它一小段時間。</translation>
    </message>
    <message>
        <source>That changes its rate by %1 %.</source>
        <translation>這使其斜率改變 %1 %。</translation>
    </message>
    <message>
        <source>With the furnace at %1, the program has nothing left to run.</source>
        <translation>爐溫為 %1 時，程序已沒有可運行的部分。</translation>
    </message>
    <message>
        <source>With the furnace at %1, it begins with a soak of %2 at %3.</source>
        <translation>爐溫為 %1 時，先在 %3 恆溫 %2。</translation>
    </message>
    <message>
        <source>With the furnace at %1, SV goes from %2 to %3 at %4/h.</source>
        <translation>爐溫為 %1 時，SV 以 %4/h 從 %2 變到 %3。</translation>
    </message>
    <message>
        <source>The run lasts %1.</source>
        <translation>整個運行歷時 %1。</translation>
    </message>
    <message>
        <source>It runs %1 times, then holds %3 until it is stopped (RE %2, END 1).</source>
        <translation>運行 %1 次，然後保持在 %3，直到被停止（RE %2，END 1）。</translation>
    </message>
    <message>
        <source>It runs once, then holds %3 until it is stopped (END 1).</source>
        <translation>運行一次，然後保持在 %3，直到被停止（END 1）。</translation>
    </message>
    <message>
        <source>It runs %1 times, then turns the heat off (RE %2).</source>
        <translation>運行 %1 次，然後關閉加熱（RE %2）。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far below the recipe&apos;s start at %2. SV goes there at once, so the furnace heats as fast as it can. Preheat it, or add a ramp.</source>
        <translation>爐溫為 %1，遠低於配方的起始溫度 %2。SV 會立即到達該溫度，爐子將全速升溫。請先預熱，或加入一段升溫。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far below the recipe&apos;s start at %2. SV climbs there at the first step&apos;s rate, which adds %3.</source>
        <translation>爐溫為 %1，遠低於配方的起始溫度 %2。SV 會以第一步的斜率升到該溫度，因而多花 %3。</translation>
    </message>
    <message>
        <source>SV starts from 0 (STA 1), and takes %1 to reach the recipe&apos;s start at %2. The furnace cools meanwhile: set STA to 2.</source>
        <translation>SV 從 0 開始（STA 1），需要 %1 才到達配方的起始溫度 %2。其間爐子會冷卻：請將 STA 設為 2。</translation>
    </message>
    <message>
        <source>Each repeat begins at %1, where the last step ends, and SV goes from there to %2 in %3.</source>
        <translation>每次循環都從最後一步的終點 %1 開始，SV 在 %3 內從該處變到 %2。</translation>
    </message>
    <message>
        <source>A gap of %1 in the soak of %2 was allowed.</source>
        <translation>%2的恆溫中有 %1 的缺漏，屬寬限範圍。</translation>
    </message>
    <message>
        <source>A lone reading of %1 %2 in the soak of %3 was passed over.</source>
        <translation>%3的恆溫中有一個 %1 %2 的孤立讀數，未計入。</translation>
    </message>
    <message>
        <source>allowed gap</source>
        <translation>寬限內的缺漏</translation>
    </message>
    <message>
        <source>The soak of %1 was within tolerance for %2 of the planned %3.</source>
        <translation>%1的恆溫計畫為 %3，在容差內的時間只有 %2。</translation>
    </message>
    <message>
        <source>The record has a gap in the soak of %1.</source>
        <translation>%1的恆溫記錄有缺漏。</translation>
    </message>
    <message>
        <source>The soak of %1 was left out.</source>
        <translation>%1的恆溫被略過。</translation>
    </message>
    <message>
        <source>The soak of %1 is missing from the record.</source>
        <translation>記錄中缺少%1的恆溫。</translation>
    </message>
    <message>
        <source>CT read 0 and the time unit had not been confirmed, so the planned length of the soaks is not known.</source>
        <translation>CT 讀數為 0，且時間單位未經確認，因此無法得知恆溫的計畫時長。</translation>
    </message>
    <message>
        <source>The program completed, and every soak was within tolerance for its time, apart from what the allowances cover (%1 listed). Ramps are not judged.</source>
        <translation>程序已完成；除寬限涵蓋的部分（列出 %1 項）外，每段恆溫在其時間內都在容差內。升降溫不作判定。</translation>
    </message>
    <message>
        <source>The furnace will heat to %1 at once: its program has ended, and the controller is holding SV (END 1).</source>
        <translation>爐子將立即加熱到 %1：其程序已結束，而控制器正保持 SV（END 1）。</translation>
    </message>
    <message>
        <source>The furnace will heat to %1 at once if its last program ran to its end, as END 1 holds SV.</source>
        <translation>若上一個程序已運行到結束，爐子將立即加熱到 %1，因為 END 1 會保持 SV。</translation>
    </message>
    <message>
        <source>%1 is 0, so a power cut brings back the old SV, which may be %2 or an earlier one. Set %1 to 1 along with SV to keep it.</source>
        <translation>%1 為 0，因此斷電後會回到舊的 SV，可能是 %2 或更早的值。要保留新值，請連同 SV 一起將 %1 設為 1。</translation>
    </message>
    <message>
        <source>An SV that was written while %1 was 0 may still be lost in a power cut. The next one is kept.</source>
        <translation>在 %1 為 0 時寫入的 SV 仍可能因斷電而遺失。下一次寫入的值會保留。</translation>
    </message>
    <message>
        <source>SV is %1, outside the new limits of %2. The controller may go on heating to it, or move it.</source>
        <translation>SV 為 %1，超出新的範圍 %2。控制器可能繼續加熱到該值，也可能改動它。</translation>
    </message>
    <message>
        <source>Stored segments are outside the new limits of %1, and may not run as they are written: %2.</source>
        <translation>已存的程序段超出新的範圍 %1，可能不會照所寫的運行：%2。</translation>
    </message>
    <message>
        <source>One of them is a lead segment from 0 to the recipe&apos;s start, without which the first step would not run as it is drawn.</source>
        <translation>其中一段是從 0 到配方起始溫度的引導段；沒有它，第一步就不會照曲線運行。</translation>
    </message>
    <message>
        <source>Segment %1 is a lead, which takes SV from 0 to the recipe&apos;s start at %2 %3.</source>
        <translation>第 %1 段是引導段，將 SV 從 0 帶到配方的起始溫度 %2 %3。</translation>
    </message>
    <message>
        <source>CT reads 0, and the times are written in %1, as was confirmed for this station. If C-T or the controller has been changed since, confirm the unit again.</source>
        <translation>CT 讀數為 0，時間依此站先前的確認以%1寫入。若此後改過 C-T 或更換過控制器，請重新確認單位。</translation>
    </message>
    <message>
        <source>CT reads 0, and nobody has confirmed whether its programs count in seconds or minutes.</source>
        <translation>CT 讀數為 0，且尚未有人確認其程序以秒還是以分鐘計時。</translation>
    </message>
    <message>
        <source>Nothing has been learned about this unit yet.</source>
        <translation>對這台控制器尚無任何了解。</translation>
    </message>
    <message>
        <source>The controller counts its program in minutes, so there is no unit to confirm.</source>
        <translation>此控制器的程序以分鐘計時，沒有需要確認的單位。</translation>
    </message>
    <message>
        <source>Expected one for each segment.</source>
        <translation>每一段都應有一項。</translation>
    </message>
    <message>
        <source>%1 was saved as %2, which is more than the bus can write. It stays %3 until you set it on the panel.</source>
        <translation>%1 備份時為 %2，超出匯流排所能寫入的範圍。在您於面板上設定之前，它維持為 %3。</translation>
    </message>
    <message>
        <source>Set the upper limit on the panel first.</source>
        <translation>請先在面板上設定上限。</translation>
    </message>
    <message>
        <source>If %1 bars the writes, it is set to 0 for them, and to %2 at the end.</source>
        <translation>若 %1 阻止寫入，會先將它設為 0，最後再設為 %2。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: it stands still, but the wait band may be holding it.</source>
        <translation>無法得知程序是否已暫停：它停滯不動，但也可能是等待區使它等待。</translation>
    </message>
    <message>
        <source>Whether the program is paused is unknown: nothing that can be read is sure to move in this segment.</source>
        <translation>無法得知程序是否已暫停：在這一段中，沒有任何可讀取的值必定會變化。</translation>
    </message>
    <message>
        <source>If it is paused, resume it. If it is holding after its end, stop it first.</source>
        <translation>若已暫停，請繼續運行。若它在結束後保持溫度，請先停止。</translation>
    </message>
    <message>
        <source>CT reads 0, so the times are taken as seconds, which nobody has confirmed. If the controller counts minutes, the run is 60 times as long.</source>
        <translation>CT 讀數為 0，因此時間被當成秒，但尚未有人確認。若控制器以分鐘計時，運行時間會是 60 倍。</translation>
    </message>
    <message>
        <source>The program is in segment %1, a soak of %2 at %3.</source>
        <translation>程序在第 %1 段：在 %3 恆溫 %2。</translation>
    </message>
    <message>
        <source>The program is in segment %1, a ramp of %2 to %3.</source>
        <translation>程序在第 %1 段：用 %2 升降溫到 %3。</translation>
    </message>
    <message>
        <source>holding %1 after its program</source>
        <translation>程序結束後保持在 %1</translation>
    </message>
    <message>
        <source>may be holding %1; the output is 0 just now</source>
        <translation>可能正保持在 %1；目前輸出為 0</translation>
    </message>
    <message>
        <source>waiting for PV or paused (unknown)</source>
        <translation>等待 PV 或已暫停（未知）</translation>
    </message>
    <message>
        <source>The heat is still on: the controller is in manual mode, with its output at %1.</source>
        <translation>仍在加熱：控制器處於手動模式，輸出為 %1。</translation>
    </message>
    <message>
        <source>The output goes to 0, and the controller stays in manual mode.</source>
        <translation>輸出將變為 0，控制器仍處於手動模式。</translation>
    </message>
    <message>
        <source>The heat is still on: the controller has a fixed setpoint (STA 0), and keeps the furnace at %1.</source>
        <translation>仍在加熱：控制器為定值控制（STA 0），將爐溫維持在 %1。</translation>
    </message>
    <message>
        <source>The output is then off until a program is started, or STA is 0 again.</source>
        <translation>此後輸出關閉，直到啟動程序或 STA 再次為 0。</translation>
    </message>
    <message>
        <source>The heat is still on: the controller goes on holding %1 (END 1).</source>
        <translation>仍在加熱：控制器繼續保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>The heat may come on again: the controller may still be holding %1 (END 1).</source>
        <translation>可能再次加熱：控制器可能仍保持在 %1（END 1）。</translation>
    </message>
    <message>
        <source>The furnace then cools.</source>
        <translation>爐子隨後會冷卻。</translation>
    </message>
    <message>
        <source>Whether the heat is off could not be read: look at the panel.</source>
        <translation>無法讀取加熱是否已關閉：請查看面板。</translation>
    </message>
    <message>
        <source>The controller is in manual mode, with its output at 0.</source>
        <translation>控制器處於手動模式，輸出為 0。</translation>
    </message>
    <message>
        <source>The output still reads %1: look at the panel.</source>
        <translation>輸出讀數仍為 %1：請查看面板。</translation>
    </message>
    <message>
        <source>A program is running.</source>
        <translation>有程序正在運行。</translation>
    </message>
    <message>
        <source>Nothing keeps the heat on.</source>
        <translation>沒有任何原因使加熱持續。</translation>
    </message>
    <message>
        <source>%1 is now %2, but the output still reads %3.</source>
        <translation>%1 現在是 %2，但輸出讀數仍為 %3。</translation>
    </message>
    <message>
        <source>Look at the panel.</source>
        <translation>請查看面板。</translation>
    </message>
    <message>
        <source>%1 is now %2, and the output reads %3.</source>
        <translation>%1 現在是 %2，輸出讀數為 %3。</translation>
    </message>
    <message>
        <source>PV is &amp;above</source>
        <translation>PV 高於(&amp;A)</translation>
    </message>
    <message>
        <source>PV is &amp;below</source>
        <translation>PV 低於(&amp;B)</translation>
    </message>
    <message>
        <source>Hysteresis of the rules on PV</source>
        <translation>PV 各項規則的遲滯</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Panel checklist</source>
        <translation>面板核對表</translation>
    </message>
    <message>
        <source>No restore can write these settings. Set them on the panel of a controller that has been replaced, the temperature unit before the restore. Leave its factory calibration alone.</source>
        <translation>還原無法寫入這些設定。請在更換後的控制器面板上設定，其中溫度單位須在還原之前設定。請勿改動其出廠校準值。</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>列印(&amp;P)…</translation>
    </message>
    <message>
        <source>I have checked CF on the panel</source>
        <translation>我已在面板上檢查 CF</translation>
    </message>
    <message>
        <source>Panel checklist…</source>
        <translation>面板核對表…</translation>
    </message>
    <message>
        <source>It runs %1, up to %2 %3.</source>
        <translation>將運行%1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>It runs %4 in %1, up to %2 %3.</source>
        <translation>將運行%1的 %4，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Turn off the heat of %1?</source>
        <translation>要關閉 %1 的加熱嗎？</translation>
    </message>
    <message>
        <source>This sets %1 to %2.</source>
        <translation>這會將 %1 設為 %2。</translation>
    </message>
    <message>
        <source>Turn the heat off</source>
        <translation>關閉加熱</translation>
    </message>
    <message>
        <source>The firing ends and cannot be resumed. If manual mode or a fixed setpoint keeps the heat on, you are told, and can turn it off.</source>
        <translation>燒製將結束，且無法繼續。若手動模式或定值控制使加熱持續，會另行告知，您可以將它關閉。</translation>
    </message>
    <message>
        <source>%1 is %2 now.</source>
        <translation>%1 目前為 %2。</translation>
    </message>
    <message>
        <source>Nothing was written, as a station has changed since you were asked.</source>
        <translation>未寫入任何內容，因為詢問之後有站的狀態已改變。</translation>
    </message>
    <message>
        <source>Allowances</source>
        <translation>寬限</translation>
    </message>
    <message>
        <source>A soak may pass with these faults in its record. The report lists each one, and the samples stay as they were recorded. A change applies from the next download.</source>
        <translation>記錄中有下列缺陷時，恆溫仍可判為合格。報告會逐項列出，樣本則保持原樣。變更從下一次下載起生效。</translation>
    </message>
    <message>
        <source>Lone wild readings in each soak</source>
        <translation>每段恆溫的孤立異常讀數</translation>
    </message>
    <message>
        <source>    that jump away and back faster than</source>
        <translation>    其跳離與跳回快於</translation>
    </message>
    <message>
        <source>Gaps in each soak</source>
        <translation>每段恆溫的缺漏</translation>
    </message>
    <message>
        <source>    each no longer than</source>
        <translation>    每次不長於</translation>
    </message>
    <message>
        <source>SV as it will run</source>
        <translation>SV 的實際運行曲線</translation>
    </message>
    <message>
        <source>PV now</source>
        <translation>目前的 PV</translation>
    </message>
    <message>
        <source>It lasts %1, and goes up to %2 %3.</source>
        <translation>歷時 %1，最高 %2 %3。</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>時間單位</translation>
    </message>
    <message>
        <source>seconds, not confirmed</source>
        <translation>秒，未經確認</translation>
    </message>
    <message>
        <source>Allowances used</source>
        <translation>已使用的寬限</translation>
    </message>
    <message>
        <source>began again</source>
        <translation>重新開始</translation>
    </message>
    <message>
        <source>The program went back from segment %1 to %2, and Rampsoak did not do that. With STA 3, a power cut begins it again. Check the load.</source>
        <translation>程序從第 %1 段退回第 %2 段，且不是 Rampsoak 所為。STA 為 3 時，斷電會使程序重新開始。請檢查爐內工件。</translation>
    </message>
    <message>
        <source>Segment %1 is the lead, which takes SV back to the recipe&apos;s start.</source>
        <translation>第 %1 段是引導段，會將 SV 帶回配方的起始溫度。</translation>
    </message>
    <message>
        <source>Segment %1 is step %2 of the recipe.</source>
        <translation>第 %1 段是配方的步驟 %2。</translation>
    </message>
    <message>
        <source>The rest of the running segment is skipped, and SV goes to %1 %2 in %3.</source>
        <translation>跳過目前這一段的剩餘部分，SV 在 %3 內變到 %1 %2。</translation>
    </message>
    <message>
        <source>heat may come on</source>
        <translation>可能再次加熱</translation>
    </message>
    <message>
        <source>heat is still on</source>
        <translation>仍在加熱</translation>
    </message>
    <message>
        <source>SV is %1.</source>
        <translation>SV 為 %1。</translation>
    </message>
    <message>
        <source>With no wait band (WB 0), the soak&apos;s time runs meanwhile, so the load gets less of it.</source>
        <translation>沒有等待區（WB 0），恆溫時間在此期間照常計時，工件實際得到的恆溫會較短。</translation>
    </message>
    <message>
        <source>The furnace is at %1, and the program begins cold.</source>
        <translation>爐溫為 %1，而程序是從冷爐開始的。</translation>
    </message>
    <message>
        <source>The furnace is at %1, far above the recipe&apos;s start at %2.</source>
        <translation>爐溫為 %1，遠高於配方的起始溫度 %2。</translation>
    </message>
    <message>
        <source>It will be hotter than the curve until it has cooled, or SV has caught up.</source>
        <translation>在爐子冷卻或 SV 追上之前，爐溫會高於曲線。</translation>
    </message>
    <message>
        <source>The program starts from PV, so by the manual it skips the recipe&apos;s first %1. Watch SV at the start: a controller that differs may run those too.</source>
        <translation>程序從 PV 啟動，因此依說明書會跳過配方最初的 %1。啟動時請留意 SV：行為不同的控制器可能仍會運行這一部分。</translation>
    </message>
    <message>
        <source>SV jumps to the target of this ramp.</source>
        <translation>SV 會立即跳到這段升降溫的終點溫度。</translation>
    </message>
    <message>
        <source>SV reaches the target of this ramp in that time, which makes its rate %1 degrees an hour.</source>
        <translation>SV 會在該時間內到達這段升降溫的終點溫度，斜率因而成為每小時 %1 度。</translation>
    </message>
    <message>
        <source>The toggle is sent. Watching what station %1 does, for up to a minute</source>
        <translation>暫停切換指令已送出。正在觀察 %1 號站的反應，最多一分鐘</translation>
    </message>
    <message>
        <source>Segment %1 goes to %2 %3, outside LSP and USP, and may not run as it is written.</source>
        <translation>第 %1 段的終點溫度為 %2 %3，超出 LSP 與 USP，可能不會照所寫的運行。</translation>
    </message>
    <message>
        <source>It also has a fixed setpoint (STA 0), so automatic mode would heat to %1.</source>
        <translation>它同時處於定值控制（STA 0），因此轉為自動模式後會加熱到 %1。</translation>
    </message>
    <message>
        <source>Another kind of controller now answers at this address.</source>
        <translation>此位址現在由另一種控制器應答。</translation>
    </message>
    <message>
        <source>Add --yes to accept that.</source>
        <translation>如要接受，請加上 --yes。</translation>
    </message>
    <message>
        <source>&quot;trial --undo&quot; puts its old settings back, and &quot;trial --forget&quot; leaves it as it is.</source>
        <translation>「trial --undo」會放回原有設定，「trial --forget」則維持現狀。</translation>
    </message>
    <message>
        <source>This computer has no serial port.</source>
        <translation>這台電腦沒有序列埠。</translation>
    </message>
    <message>
        <source>%1 is not the port of a USB adapter.</source>
        <translation>%1 不是 USB 轉接器的連接埠。</translation>
    </message>
    <message>
        <source>&quot;ports&quot; lists them.</source>
        <translation>「ports」會列出這些連接埠。</translation>
    </message>
    <message>
        <source>Does %1 lead to the furnaces of the bus %2?</source>
        <translation>%1 是否接到匯流排 %2 的那些爐子？</translation>
    </message>
    <message>
        <source>The bus %1 now uses %2, and keeps its history.</source>
        <translation>匯流排 %1 現在使用 %2，並保留其歷史資料。</translation>
    </message>
    <message>
        <source>Download it so?</source>
        <translation>要這樣下載嗎？</translation>
    </message>
    <message>
        <source>Run a trial of %1?</source>
        <translation>要對 %1 進行試運行嗎？</translation>
    </message>
    <message>
        <source>Saved the inspection, with its frames, in %1.</source>
        <translation>已將檢查結果連同訊框儲存到 %1。</translation>
    </message>
    <message>
        <source>Give --undo or --forget, not both.</source>
        <translation>--undo 與 --forget 只能擇一。</translation>
    </message>
    <message>
        <source>no serial number</source>
        <translation>無序號</translation>
    </message>
    <message>
        <source>interface %1</source>
        <translation>介面 %1</translation>
    </message>
    <message>
        <source>plugged in at %1</source>
        <translation>插在 %1</translation>
    </message>
    <message>
        <source>Plug it in where it was. If it has moved, choose its port in the bus settings, or with &quot;ports use&quot;.</source>
        <translation>請插回原來的位置。若已移動，請在匯流排設定中或用「ports use」選擇其連接埠。</translation>
    </message>
    <message>
        <source>The adapter that this bus uses is not where it was (%1). %2 looks the same, and may lead to other furnaces.</source>
        <translation>此匯流排使用的轉接器不在原來的位置（%1）。%2 看起來相同，但可能接到別的爐子。</translation>
    </message>
    <message>
        <source>Check its power, wiring and address, and the gateway&apos;s baud rate and format.</source>
        <translation>請檢查其電源、接線與位址，以及閘道器的波特率與格式。</translation>
    </message>
    <message>
        <source>The gateway waits %1 s for a station that does not answer, and serves no other meanwhile. Such stations are therefore asked rarely. A shorter timeout and no retries in the gateway&apos;s settings would help.</source>
        <translation>閘道器會為沒有應答的站等待 %1 秒，其間不處理其他站，因此這類站很少被詢問。縮短閘道器的逾時並關閉重試會有幫助。</translation>
    </message>
    <message>
        <source>It answers reads across unlisted addresses.</source>
        <translation>它接受跨越未列出位址的讀取。</translation>
    </message>
    <message>
        <source>It refuses reads across unlisted addresses, so reads are split there.</source>
        <translation>它拒絕跨越未列出位址的讀取，因此讀取會在該處分開。</translation>
    </message>
    <message>
        <source>It takes single writes (function 06).</source>
        <translation>它接受單筆寫入（功能碼 06）。</translation>
    </message>
    <message>
        <source>It did not take function 06, so single values are written with function 16.</source>
        <translation>它不接受功能碼 06，因此單一數值改用功能碼 16 寫入。</translation>
    </message>
    <message>
        <source>It takes block writes (function 16).</source>
        <translation>它接受區塊寫入（功能碼 16）。</translation>
    </message>
    <message>
        <source>It did not take a block write (function 16), so values are written one by one.</source>
        <translation>它不接受區塊寫入（功能碼 16），因此數值會逐一寫入。</translation>
    </message>
    <message>
        <source>A write takes a moment to show.</source>
        <translation>寫入的值稍後才會顯示。</translation>
    </message>
    <message>
        <source>A write shows at once.</source>
        <translation>寫入的值會立即顯示。</translation>
    </message>
    <message>
        <source>Its panel lock also bars writes from the bus.</source>
        <translation>其面板鎖定也會阻止來自匯流排的寫入。</translation>
    </message>
    <message>
        <source>Its panel lock does not bar writes from the bus.</source>
        <translation>其面板鎖定不會阻止來自匯流排的寫入。</translation>
    </message>
    <message>
        <source>It keeps segment times in tenths.</source>
        <translation>它的段時間保留一位小數。</translation>
    </message>
    <message>
        <source>It keeps segment times in whole units, so a recipe&apos;s times are rounded.</source>
        <translation>它的段時間只保留整數，因此配方的時間會被取整。</translation>
    </message>
    <message>
        <source>Its countdown falls in whole units.</source>
        <translation>其倒計時以整數遞減。</translation>
    </message>
    <message>
        <source>The SV that can be read stands still during a ramp.</source>
        <translation>升降溫期間，可讀到的 SV 維持不變。</translation>
    </message>
    <message>
        <source>Its SV moves in tenths of a degree.</source>
        <translation>其 SV 以 0.1 度為單位變動。</translation>
    </message>
    <message>
        <source>Its SV moves in whole degrees.</source>
        <translation>其 SV 以整度變動。</translation>
    </message>
    <message>
        <source>Its SV moves only once a minute.</source>
        <translation>其 SV 每分鐘只變動一次。</translation>
    </message>
    <message>
        <source>A segment with a time of 0 ends its program.</source>
        <translation>時間為 0 的段會結束其程序。</translation>
    </message>
    <message>
        <source>A segment with a time of 0 is a jump.</source>
        <translation>時間為 0 的段是階躍。</translation>
    </message>
    <message>
        <source>Its wait band holds ramps as well as soaks.</source>
        <translation>其等待區對升降溫與恆溫都有作用。</translation>
    </message>
    <message>
        <source>Its wait band does not hold ramps.</source>
        <translation>其等待區對升降溫沒有作用。</translation>
    </message>
    <message>
        <source>While it holds the last SV after a program (END 1), it reads as running.</source>
        <translation>程序結束後保持最後的 SV 時（END 1），它讀起來是運行中。</translation>
    </message>
    <message>
        <source>While it holds the last SV after a program (END 1), it reads as stopped.</source>
        <translation>程序結束後保持最後的 SV 時（END 1），它讀起來是已停止。</translation>
    </message>
    <message>
        <source>On a start from PV, its first segment runs from PV for its whole time.</source>
        <translation>從 PV 啟動時，第一段會從 PV 起運行完整的時間。</translation>
    </message>
    <message>
        <source>On a start from PV, it passes over what lies below PV.</source>
        <translation>從 PV 啟動時，它會略過低於 PV 的部分。</translation>
    </message>
    <message>
        <source>It answers reads of at most %1 registers, so longer ones are split.</source>
        <translation>它一次最多應答 %1 個暫存器，因此更長的讀取會被分開。</translation>
    </message>
    <message>
        <source>It refuses to be asked for %1.</source>
        <translation>它拒絕讀取 %1。</translation>
    </message>
    <message>
        <source>It holds the settings of a trial, with an output limit of 0, so nothing else is written to it.</source>
        <translation>它目前是試運行的設定，輸出高限為 0，因此不會對它寫入其他內容。</translation>
    </message>
    <message>
        <source>Nothing has been recorded in it</source>
        <translation>其中尚未記錄任何內容</translation>
    </message>
    <message>
        <source>A recording began while it was being read; try again</source>
        <translation>讀取期間有記錄開始，請再試一次</translation>
    </message>
    <message>
        <source>It is open for reading only, so nothing was changed</source>
        <translation>它以唯讀方式開啟，因此未作任何更改</translation>
    </message>
    <message>
        <source>The data folder %1 is on a network share, where the history can be damaged or lose samples. Choose a folder on a local disk with --data-dir, and copy the history to the share instead.</source>
        <translation>資料夾 %1 位於網路共用位置，歷史資料在那裡可能損壞或遺失樣本。請用 --data-dir 選擇本機磁碟上的資料夾，再把歷史資料複製到共用位置。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and its output limit may still be 0.</source>
        <translation>它的試運行中斷了，輸出高限可能仍為 0。</translation>
    </message>
    <message>
        <source>trial broke off</source>
        <translation>試運行中斷</translation>
    </message>
    <message>
        <source>All its settings are as they were. The snapshot from before the trial is %1.</source>
        <translation>其所有設定都與原來相同。試運行前的快照是 %1。</translation>
    </message>
    <message>
        <source>step %1 from %2 to %3</source>
        <translation>步驟 %1 由 %2 改為 %3</translation>
    </message>
    <message>
        <source>This unit keeps times in whole %1, so they are rounded: %2. The total of %3 becomes %4.</source>
        <translation>此控制器的時間只保留整數%1，因此會取整：%2。總計由 %3 變為 %4。</translation>
    </message>
    <message>
        <source>The unit turned out to keep whole times only, so its old segments were put back.</source>
        <translation>發現此控制器的時間只保留整數，因此已放回原有的程序段。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is taken to mean no value, as from a broken sensor.</source>
        <translation>%1 讀到 %2，視為沒有數值，例如感測器斷線。</translation>
    </message>
    <message>
        <source>%1 reads %2, which is taken for %3 wrapped round in 16 bits.</source>
        <translation>%1 讀到 %2，視為 %3 在 16 位元中溢出後的值。</translation>
    </message>
    <message>
        <source>%1 reads 32767, the most that a register holds. The panel may show more.</source>
        <translation>%1 讀到 32767，這是暫存器的上限。面板上的值可能更大。</translation>
    </message>
    <message>
        <source>%1 reads %2 at address %3: %4</source>
        <translation>位址 %3 的 %1 讀到 %2：%4</translation>
    </message>
    <message>
        <source>It reads as the model %1.</source>
        <translation>它讀起來是 %1 機型。</translation>
    </message>
    <message>
        <source>It fits no known model. It was read under the map of the %1.</source>
        <translation>它不符合任何已知機型，已按 %1 的位址表讀取。</translation>
    </message>
    <message>
        <source>It answers after %1 ms as a rule, and took from %2 to %3 ms over %4 reads.</source>
        <translation>它通常在 %1 毫秒後應答，%4 次讀取用時 %2 至 %3 毫秒。</translation>
    </message>
    <message>
        <source>Reads that got no answer: %1.</source>
        <translation>沒有應答的讀取次數：%1。</translation>
    </message>
    <message>
        <source>It answers reads as long as the manual allows.</source>
        <translation>它能應答說明書允許的最長讀取。</translation>
    </message>
    <message>
        <source>A block read of its segments has zeros between the values.</source>
        <translation>區塊讀取其程序段時，數值之間夾有 0。</translation>
    </message>
    <message>
        <source>A block read of its segments has the values packed.</source>
        <translation>區塊讀取其程序段時，數值是緊密排列的。</translation>
    </message>
    <message>
        <source>Its segments can be read only one register at a time.</source>
        <translation>其程序段每次只能讀取一個暫存器。</translation>
    </message>
    <message>
        <source>All of its values fit the map.</source>
        <translation>其所有數值都符合位址表。</translation>
    </message>
    <message>
        <source>Addresses that the manual does not list, and that read other than 0 (%1): %2.</source>
        <translation>說明書未列出且讀數不為 0 的位址（%1 個）：%2。</translation>
    </message>
    <message>
        <source>%1 holds no station that could be read.</source>
        <translation>%1 中沒有任何成功讀取的站。</translation>
    </message>
    <message>
        <source>This unit keeps whole times only, so the saved ones are rounded: %1.</source>
        <translation>此控制器的時間只保留整數，因此儲存的時間會取整：%1。</translation>
    </message>
    <message>
        <source>Restore again: the plan then shows the times rounded.</source>
        <translation>請再還原一次：屆時計畫會顯示取整後的時間。</translation>
    </message>
    <message>
        <source>A gateway that repeats requests can send the toggle twice, which undoes it. Set the gateway&apos;s retries to 0; in mbusd that is -N 0.</source>
        <translation>會重送請求的閘道器可能把暫停切換指令送出兩次，使其互相抵消。請將閘道器的重試次數設為 0；在 mbusd 中是 -N 0。</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在掃描</translation>
    </message>
    <message>
        <source>Scanning. The gateway waits %1 s at each empty address, so this takes up to %2 min</source>
        <translation>正在掃描。閘道器在每個空位址等待 %1 秒，因此最多需要 %2 分鐘</translation>
    </message>
    <message>
        <source>A trial needs a furnace that is not in use.</source>
        <translation>試運行需要一台未在使用的爐子。</translation>
    </message>
    <message>
        <source>The controller is in manual mode, or is tuning itself.</source>
        <translation>控制器處於手動模式，或正在自動演算。</translation>
    </message>
    <message>
        <source>The controller keeps a fixed setpoint (STA 0).</source>
        <translation>控制器正在進行定值控制（STA 0）。</translation>
    </message>
    <message>
        <source>STA = 2 turns its output off.</source>
        <translation>STA = 2 會關閉其輸出。</translation>
    </message>
    <message>
        <source>Its output is on, or it is holding the last SV of a program.</source>
        <translation>它有輸出，或正保持程序最後的 SV。</translation>
    </message>
    <message>
        <source>The %1 has no output limit to keep the heat off with.</source>
        <translation>%1 沒有可用來關閉加熱的輸出高限。</translation>
    </message>
    <message>
        <source>An earlier trial of it broke off.</source>
        <translation>它先前的試運行中斷了。</translation>
    </message>
    <message>
        <source>Trying how it takes writes</source>
        <translation>正在測試它如何接受寫入</translation>
    </message>
    <message>
        <source>Putting its settings back</source>
        <translation>正在放回其設定</translation>
    </message>
    <message>
        <source>The trial takes about six minutes. It saves a snapshot, sets the output limit to 0, and runs short programs at low setpoints. It breaks off if the output comes on.</source>
        <translation>試運行約需六分鐘。它會儲存快照，將輸出高限設為 0，並以低設定值運行幾個短程序。一旦出現輸出就會中止。</translation>
    </message>
    <message>
        <source>Alarm relays may switch meanwhile, and whatever is wired to them. Leave the panel alone.</source>
        <translation>其間報警繼電器及接在其上的設備可能動作。請勿操作面板。</translation>
    </message>
    <message>
        <source>All settings and segments are put back at the end. If Rampsoak is ended before that, it puts them back when it next reaches the station; until then the output limit stays 0.</source>
        <translation>結束時會放回所有設定與程序段。若 Rampsoak 在此之前被結束，它會在下次連上該站時放回；在那之前輸出高限維持為 0。</translation>
    </message>
    <message>
        <source>Last of all it sets %1 for a moment. A unit that then takes no write at all must be unlocked on its panel.</source>
        <translation>最後會短暫設定 %1。若控制器因此不再接受任何寫入，必須在面板上解鎖。</translation>
    </message>
    <message>
        <source>The trial&apos;s settings are not all put back, so the output limit may still be 0. Rampsoak tries again when it next reaches the station.</source>
        <translation>試運行的設定尚未全部放回，輸出高限可能仍為 0。Rampsoak 下次連上該站時會再試。</translation>
    </message>
    <message>
        <source>All its settings are as they were.</source>
        <translation>其所有設定都與原來相同。</translation>
    </message>
    <message>
        <source>Not tried, as they need a power cut or the panel: whether an SV from the bus outlasts a power cut, and what a limit above 3276.7 reads as. Rampsoak allows for either.</source>
        <translation>以下需要斷電或操作面板，因此未測試：匯流排寫入的 SV 斷電後是否保留，以及高於 3276.7 的上下限會讀成什麼。Rampsoak 對兩種情況都能處理。</translation>
    </message>
    <message>
        <source>A trial of it is under way.</source>
        <translation>它正在試運行。</translation>
    </message>
    <message>
        <source>somebody has changed %1</source>
        <translation>有人更改了 %1</translation>
    </message>
    <message>
        <source>No trial of it has broken off.</source>
        <translation>它沒有中斷的試運行。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and its settings have now been put back.</source>
        <translation>它的試運行曾經中斷，其設定現已放回。</translation>
    </message>
    <message>
        <source>Its output came on, at %1 %, in spite of a limit of 0. So the trial was broken off.</source>
        <translation>雖然高限為 0，仍出現 %1 % 的輸出，因此已中止試運行。</translation>
    </message>
    <message>
        <source>The trial&apos;s program was stopped.</source>
        <translation>試運行的程序被停止了。</translation>
    </message>
    <message>
        <source>Timing a segment</source>
        <translation>正在為一個程序段計時</translation>
    </message>
    <message>
        <source>Watching a program to its end</source>
        <translation>正在觀察程序直到結束</translation>
    </message>
    <message>
        <source>The trial&apos;s program did not run as it was written.</source>
        <translation>試運行的程序未按寫入的內容運行。</translation>
    </message>
    <message>
        <source>If nobody used the panel, send an inspection of this unit with a bug report.</source>
        <translation>若沒有人操作面板，請將此控制器的檢查結果連同錯誤回報一併送出。</translation>
    </message>
    <message>
        <source>Trying the wait band in a ramp</source>
        <translation>正在測試升降溫時的等待區</translation>
    </message>
    <message>
        <source>Trying a start from PV</source>
        <translation>正在測試從 PV 啟動</translation>
    </message>
    <message>
        <source>This unit keeps times in whole units only.</source>
        <translation>此控制器的時間只保留整數。</translation>
    </message>
    <message>
        <source>Other work on it has not ended, so nothing was written.</source>
        <translation>對它的其他工作尚未結束，因此未寫入任何內容。</translation>
    </message>
    <message>
        <source>Try again when that is done.</source>
        <translation>請等該工作完成後再試。</translation>
    </message>
    <message>
        <source>Only members of the group of %1 may work through it.</source>
        <translation>只有 %1 所屬群組的成員可以經由它操作。</translation>
    </message>
    <message>
        <source>Only the user %1 may work through it.</source>
        <translation>只有使用者 %1 可以經由它操作。</translation>
    </message>
    <message>
        <source>It serves at most %1 programs at a time.</source>
        <translation>它同時最多服務 %1 個軟體。</translation>
    </message>
    <message>
        <source>The holder&apos;s map of the %1 does not allow to %2.</source>
        <translation>佔用方的 %1 位址表不允許%2。</translation>
    </message>
    <message>
        <source>A message is longer than the limit of %1 bytes.</source>
        <translation>有訊息超過 %1 位元組的上限。</translation>
    </message>
    <message>
        <source>This is not a message of Rampsoak.</source>
        <translation>這不是 Rampsoak 的訊息。</translation>
    </message>
    <message>
        <source>The two programs are of different releases, with messages of versions %1 and %2. Restart the one that holds the port.</source>
        <translation>兩個軟體的版本不同，訊息版本分別為 %1 與 %2。請重新啟動佔用連接埠的那一個。</translation>
    </message>
    <message>
        <source>It belongs to the user %1.</source>
        <translation>它屬於使用者 %1。</translation>
    </message>
    <message>
        <source>It has ended.</source>
        <translation>它已結束。</translation>
    </message>
    <message>
        <source>The connection to the program that holds the port (process %1) was lost.</source>
        <translation>與佔用連接埠的軟體（處理程序 %1）的連線已中斷。</translation>
    </message>
    <message>
        <source>This program said nothing for too long.</source>
        <translation>本軟體太久沒有回應。</translation>
    </message>
    <message>
        <source>This program has asked for too much at once.</source>
        <translation>本軟體一次提出的請求太多。</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>未配備</translation>
    </message>
    <message>
        <source>Overwrite those changes with the settings from before the trial?</source>
        <translation>要用試運行前的設定覆蓋這些更改嗎？</translation>
    </message>
    <message>
        <source>%1 needs a hardware option (%2) that this unit lacks.</source>
        <translation>%1 需要此控制器沒有的硬體選配（%2）。</translation>
    </message>
    <message>
        <source>You have no permission to use the history in %1.</source>
        <translation>您沒有使用 %1 中歷史資料的權限。</translation>
    </message>
    <message>
        <source>For the service&apos;s, join its group (sudo adduser $USER rampsoak), then log out and in again.</source>
        <translation>若是服務的歷史資料，請加入其群組（sudo adduser $USER rampsoak），然後登出再登入。</translation>
    </message>
    <message>
        <source>%1 (trial)</source>
        <translation>%1（試運行）</translation>
    </message>
    <message>
        <source>The output limit %1 is 0, so the furnace will not heat.</source>
        <translation>輸出高限 %1 為 0，因此爐子不會加熱。</translation>
    </message>
    <message>
        <source>This unit lacks the hardware option for %1, so that is not restored.</source>
        <translation>此控制器沒有 %1 所需的硬體選配，因此不會還原。</translation>
    </message>
    <message>
        <source>somebody has started a program</source>
        <translation>有人啟動了程序</translation>
    </message>
    <message>
        <source>The trial is forgotten. Check its output limit, STA, CAL, WB, RE, END and segments before the next firing.</source>
        <translation>已清除試運行的記錄。下次燒製前請檢查其輸出高限、STA、CAL、WB、RE、END 與程序段。</translation>
    </message>
    <message>
        <source>A trial of it broke off, and since then %1. So it still has the trial&apos;s settings, which give no heat unless %2 has been raised from 0.</source>
        <translation>它的試運行中斷了，而且之後%1。因此它仍是試運行的設定；除非 %2 已從 0 調高，否則不會加熱。</translation>
    </message>
    <message>
        <source>A program is running that is not the trial&apos;s, so nothing was put back.</source>
        <translation>正在運行的程序不是試運行的，因此未放回任何設定。</translation>
    </message>
    <message>
        <source>A trial has begun.</source>
        <translation>試運行已開始。</translation>
    </message>
    <message>
        <source>The trial is over.</source>
        <translation>試運行已結束。</translation>
    </message>
    <message>
        <source>a process number</source>
        <translation>處理程序編號</translation>
    </message>
    <message>
        <source>No engine is process %1.</source>
        <translation>處理程序 %1 不是引擎。</translation>
    </message>
    <message>
        <source>&quot;engine&quot; lists them.</source>
        <translation>可用 &quot;engine&quot; 列出引擎。</translation>
    </message>
    <message>
        <source>Several engines fit.</source>
        <translation>有多個引擎符合。</translation>
    </message>
    <message>
        <source>Add the process number that &quot;engine&quot; lists.</source>
        <translation>請加上 &quot;engine&quot; 列出的處理程序編號。</translation>
    </message>
    <message>
        <source>No engine has that plant.</source>
        <translation>沒有引擎在運行該廠區。</translation>
    </message>
    <message>
        <source>No engine records into %1.</source>
        <translation>沒有引擎記錄到 %1。</translation>
    </message>
    <message>
        <source>No engine is running, so nothing is being recorded.</source>
        <translation>沒有引擎在運行，因此目前沒有任何記錄。</translation>
    </message>
    <message>
        <source>Stop %1?</source>
        <translation>要停止%1嗎？</translation>
    </message>
    <message>
        <source>The engine was not stopped.</source>
        <translation>引擎未停止。</translation>
    </message>
    <message>
        <source>That is the recording service. Open its plant under File ▸ Engines, or stop it with: sudo systemctl stop rampsoak</source>
        <translation>那是記錄服務。可在「檔案 ▸ 引擎」開啟其廠區，或以此命令停止它：sudo systemctl stop rampsoak</translation>
    </message>
    <message>
        <source>A bus has one master. Wait until that program has finished, or end it. A recording can be stopped under File ▸ Engines, or with: rampsoak-cli engine stop</source>
        <translation>一條匯流排只能有一個主站。請等該軟體結束，或將它關閉。記錄可在「檔案 ▸ 引擎」停止，或使用此命令：rampsoak-cli engine stop</translation>
    </message>
    <message>
        <source>No engine is running, so the change was not made.</source>
        <translation>沒有引擎在運行，因此未作變更。</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>與%1的連線已中斷。</translation>
    </message>
    <message>
        <source>There is no answer from %1.</source>
        <translation>%1沒有回應。</translation>
    </message>
    <message>
        <source>The recording goes on with the workspace as it was.</source>
        <translation>記錄將沿用原來的工作區繼續進行。</translation>
    </message>
    <message>
        <source>%1 has changed, and is now in use.</source>
        <translation>%1 已變更，並已開始使用。</translation>
    </message>
    <message>
        <source>%1 has changed the workspace.</source>
        <translation>%1 變更了工作區。</translation>
    </message>
    <message>
        <source>The change is in use, but is not saved.</source>
        <translation>變更已生效，但尚未儲存。</translation>
    </message>
    <message>
        <source>Only the user %1 may do that.</source>
        <translation>只有使用者 %1 可以這樣做。</translation>
    </message>
    <message>
        <source>Stop the service with: sudo systemctl stop rampsoak</source>
        <translation>請以此命令停止服務：sudo systemctl stop rampsoak</translation>
    </message>
    <message>
        <source>Another engine has this workspace.</source>
        <translation>另一個引擎正在使用此工作區。</translation>
    </message>
    <message>
        <source>%1 cannot be started.</source>
        <translation>無法啟動 %1。</translation>
    </message>
    <message>
        <source>Install Rampsoak again.</source>
        <translation>請重新安裝 Rampsoak。</translation>
    </message>
    <message>
        <source>%1 (process %2) has this workspace, and cannot be reached.</source>
        <translation>%1（處理程序 %2）正在使用此工作區，但無法與它連線。</translation>
    </message>
    <message>
        <source>A window has the port for a scan or a change of the line, so nothing is recorded.</source>
        <translation>某個視窗正使用連接埠進行掃描或變更線路，因此目前沒有記錄。</translation>
    </message>
    <message>
        <source>the service (process %1)</source>
        <translation>服務（處理程序 %1）</translation>
    </message>
    <message>
        <source>the window&apos;s engine (process %1)</source>
        <translation>視窗的引擎（處理程序 %1）</translation>
    </message>
    <message>
        <source>rampsoak-cli record (process %1)</source>
        <translation>rampsoak-cli record（處理程序 %1）</translation>
    </message>
    <message>
        <source>It has run since %1 for the user %2, with its data in %3.</source>
        <translation>它自 %1 起以使用者 %2 的身分運行，資料位於 %3。</translation>
    </message>
    <message>
        <source>It is waiting for a port that another program has.</source>
        <translation>它正在等待被其他軟體佔用的連接埠。</translation>
    </message>
    <message>
        <source>Windows open on it: %1.</source>
        <translation>連到它的視窗數：%1。</translation>
    </message>
    <message>
        <source>No window is open on it.</source>
        <translation>沒有視窗連到它。</translation>
    </message>
    <message>
        <source>A run is being recorded on: %1.</source>
        <translation>正在記錄這些站的運行：%1。</translation>
    </message>
    <message>
        <source>The program goes on in the controller, but its record gets a gap, and no alarm is raised meanwhile.</source>
        <translation>程序會在控制器中繼續運行，但記錄會有缺漏，期間也不會報警。</translation>
    </message>
    <message>
        <source>The engine (process %1): %2</source>
        <translation>引擎（處理程序 %1）：%2</translation>
    </message>
    <message>
        <source>Another program is saving %1 at this moment.</source>
        <translation>另一個軟體此刻正在儲存 %1。</translation>
    </message>
    <message>
        <source>%1 has been removed in another window, so the change was not made.</source>
        <translation>%1 已在另一個視窗中被移除，因此未作變更。</translation>
    </message>
    <message>
        <source>The bus is not connected yet.</source>
        <translation>匯流排尚未連線。</translation>
    </message>
    <message>
        <source>Another program has a port that %1 is waiting for</source>
        <translation>%1正在等待被其他軟體佔用的連接埠</translation>
    </message>
    <message>
        <source>Recorded by %1 into %2</source>
        <translation>由%1記錄到 %2</translation>
    </message>
    <message>
        <source>%1 windows are open on this plant</source>
        <translation>此廠區共有 %1 個視窗開啟</translation>
    </message>
    <message>
        <source>The language changes when the window is next opened. Keep recording as you close it, and the history has no gap.</source>
        <translation>語言會在下次開啟視窗時變更。關閉視窗時選擇繼續記錄，歷史資料就不會有缺漏。</translation>
    </message>
    <message>
        <source>End it by force?</source>
        <translation>要強制結束它嗎？</translation>
    </message>
    <message>
        <source>The process %1 was ended by force.</source>
        <translation>已強制結束處理程序 %1。</translation>
    </message>
    <message>
        <source>Use recipe, csv, tsv, xlsx or kiln.</source>
        <translation>請使用 recipe、csv、tsv、xlsx 或 kiln。</translation>
    </message>
    <message>
        <source>A window has it for a scan or a change of the line. Let that finish, or cancel it there.</source>
        <translation>有視窗正以它掃描或變更線路。請等它完成，或在該視窗取消。</translation>
    </message>
    <message>
        <source>%1 (waiting)</source>
        <translation>%1（等待中）</translation>
    </message>
    <message>
        <source>Alarms that are on: %1.</source>
        <translation>目前的警報：%1。</translation>
    </message>
    <message>
        <source>The recording by %1 was stopped.</source>
        <translation>%1的記錄已停止。</translation>
    </message>
    <message>
        <source>The process %1 cannot be ended from here.</source>
        <translation>無法從這裡結束處理程序 %1。</translation>
    </message>
    <message>
        <source>Its own user or an administrator can end it.</source>
        <translation>它的使用者或管理員可以結束它。</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit of %1 MiB.</source>
        <translation>解壓縮後超過 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>Copy just the schedule into a new workbook.</source>
        <translation>請只把燒成表複製到新的活頁簿。</translation>
    </message>
    <message>
        <source>The workbook cannot be packed.</source>
        <translation>無法封裝活頁簿。</translation>
    </message>
    <message>
        <source>The workbook is damaged or protected: its part %1 cannot be read.</source>
        <translation>活頁簿已損壞或受保護：無法讀取其中的 %1。</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet and save it again, or paste its cells into the editor.</source>
        <translation>請用試算表開啟後重新儲存，或將儲存格貼到編輯器。</translation>
    </message>
    <message>
        <source>%1 is not a role of a column.</source>
        <translation>%1 不是欄的用途。</translation>
    </message>
    <message>
        <source>The roles are: %1.</source>
        <translation>可用的用途：%1。</translation>
    </message>
    <message>
        <source>The role %1 takes no unit.</source>
        <translation>用途 %1 不帶單位。</translation>
    </message>
    <message>
        <source>%1 is not a list of lines.</source>
        <translation>%1 不是行號清單。</translation>
    </message>
    <message>
        <source>Write it like 4,7-9.</source>
        <translation>請寫成 4,7-9 這樣的形式。</translation>
    </message>
    <message>
        <source>Expected low or high, not %1.</source>
        <translation>應為 low 或 high，而不是 %1。</translation>
    </message>
    <message>
        <source>Expected h, min or s, not %1.</source>
        <translation>應為 h、min 或 s，而不是 %1。</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>target</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>from</source>
        <translation>起點</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>time to the target</source>
        <translation>到達目標的時間</translation>
    </message>
    <message>
        <source>time since the start</source>
        <translation>自開始起的時間</translation>
    </message>
    <message>
        <source>time to the next row</source>
        <translation>到下一列的時間</translation>
    </message>
    <message>
        <source>hold time</source>
        <translation>恆溫時間</translation>
    </message>
    <message>
        <source>ramp and hold time</source>
        <translation>升降溫加恆溫時間</translation>
    </message>
    <message>
        <source>output limit</source>
        <translation>輸出上限</translation>
    </message>
    <message>
        <source>°C or °F</source>
        <translation>°C 或 °F</translation>
    </message>
    <message>
        <source>hours and minutes</source>
        <translation>時與分</translation>
    </message>
    <message>
        <source>minutes and seconds</source>
        <translation>分與秒</translation>
    </message>
    <message>
        <source>per minute</source>
        <translation>每分鐘</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>每小時</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>每秒</translation>
    </message>
    <message>
        <source>The column %1 can be read in several ways.</source>
        <translation>%1 欄有多種讀法。</translation>
    </message>
    <message>
        <source>No line names the columns.</source>
        <translation>沒有任何一行寫出欄名。</translation>
    </message>
    <message>
        <source>Not every heading is understood.</source>
        <translation>有些欄名無法理解。</translation>
    </message>
    <message>
        <source>There are two columns for the same thing: %1 and %2.</source>
        <translation>有兩欄表示同一件事：%1 與 %2。</translation>
    </message>
    <message>
        <source>The times under %1 are taken as %2, as line %3 says.</source>
        <translation>依第 %3 行所述，%1 下的時間視為%2。</translation>
    </message>
    <message>
        <source>Under %1, a time such as %2 can be read in several ways.</source>
        <translation>在 %1 下，像 %2 這樣的時間有多種讀法。</translation>
    </message>
    <message>
        <source>The times under %1 are taken as %2.</source>
        <translation>%1 下的時間視為%2。</translation>
    </message>
    <message>
        <source>The rates under %1 could be per hour or per minute.</source>
        <translation>%1 下的斜率可能是每小時，也可能是每分鐘。</translation>
    </message>
    <message>
        <source>The rates under %1 are taken as %2.</source>
        <translation>%1 下的斜率視為%2。</translation>
    </message>
    <message>
        <source>with a decimal point</source>
        <translation>以句點為小數點</translation>
    </message>
    <message>
        <source>with a decimal comma</source>
        <translation>以逗號為小數點</translation>
    </message>
    <message>
        <source>%1 is a range, and a program needs one value.</source>
        <translation>%1 是一個範圍，而程序需要單一數值。</translation>
    </message>
    <message>
        <source>the low end of each range</source>
        <translation>各範圍的下限</translation>
    </message>
    <message>
        <source>the high end of each range</source>
        <translation>各範圍的上限</translation>
    </message>
    <message>
        <source>Line %1 names %2, but the table is not read in that unit.</source>
        <translation>第 %1 行提到 %2，但表格並未以該單位讀取。</translation>
    </message>
    <message>
        <source>The temperatures are taken as %1, as line %2 says.</source>
        <translation>依第 %2 行所述，溫度視為 %1。</translation>
    </message>
    <message>
        <source>Line %1 may be part of the firing, but is not understood: %2.</source>
        <translation>第 %1 行可能是燒成的一部分，但無法理解：%2。</translation>
    </message>
    <message>
        <source>Line %1 is no step: %2</source>
        <translation>第 %1 行不是步驟：%2</translation>
    </message>
    <message>
        <source>%1 more lines are no steps.</source>
        <translation>另有 %1 行不是步驟。</translation>
    </message>
    <message>
        <source>It has no table %1.</source>
        <translation>其中沒有表格 %1。</translation>
    </message>
    <message>
        <source>Number %1, %2, cannot be read: %3</source>
        <translation>無法讀取第 %1 個（%2）：%3</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 are listed.</source>
        <translation>共 %2 個，只列出前 %1 個。</translation>
    </message>
    <message>
        <source>all of them as one</source>
        <translation>全部合為一個</translation>
    </message>
    <message>
        <source>%1, all as one</source>
        <translation>%1，全部合為一個</translation>
    </message>
    <message>
        <source>from line %1</source>
        <translation>從第 %1 行起</translation>
    </message>
    <message>
        <source>It has several schedules.</source>
        <translation>其中有多份燒成表。</translation>
    </message>
    <message>
        <source>Add one of these; the steps are shown as target/minutes:</source>
        <translation>請加上其中一項；步驟以「目標/分鐘」顯示：</translation>
    </message>
    <message>
        <source>from %1 %2: %3 (%4)</source>
        <translation>從 %1 %2 起：%3（%4）</translation>
    </message>
    <message>
        <source>It is an old .xls workbook or one with a password, which cannot be read.</source>
        <translation>這是舊式 .xls 活頁簿或設有密碼的活頁簿，無法讀取。</translation>
    </message>
    <message>
        <source>Save it as .xlsx with no password, or paste its cells into the editor.</source>
        <translation>請另存為沒有密碼的 .xlsx，或將儲存格貼到編輯器。</translation>
    </message>
    <message>
        <source>It is a PDF file, which cannot be read.</source>
        <translation>這是 PDF 檔案，無法讀取。</translation>
    </message>
    <message>
        <source>Copy the schedule from it, and paste that into the editor.</source>
        <translation>請從中複製燒成表，再貼到編輯器。</translation>
    </message>
    <message>
        <source>End the name in .json, .csv, .tsv, .xlsx or .kiln.json.</source>
        <translation>名稱請以 .json、.csv、.tsv、.xlsx 或 .kiln.json 結尾。</translation>
    </message>
    <message>
        <source>%1 is not used.</source>
        <translation>未使用 %1。</translation>
    </message>
    <message>
        <source>Only the value is used of %1.</source>
        <translation>%1 只使用其中的數值。</translation>
    </message>
    <message>
        <source>%1 is taken as no time.</source>
        <translation>%1 視為沒有時間。</translation>
    </message>
    <message>
        <source>%1 is taken as %2.</source>
        <translation>%1 視為 %2。</translation>
    </message>
    <message>
        <source>The two temperatures of %1 are not the same. Check which is meant.</source>
        <translation>%1 的兩個溫度並不相同。請確認哪一個才對。</translation>
    </message>
    <message>
        <source>On some controllers %1 holds for ever. Here it is a time.</source>
        <translation>在某些控制器上，%1 表示永久恆溫。在這裡它是一段時間。</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>第 %1 欄</translation>
    </message>
    <message>
        <source>Line %1: not every word is understood in %2.</source>
        <translation>第 %1 行：%2 中有些字詞無法理解。</translation>
    </message>
    <message>
        <source>It is larger than the limits of %1 rows, %2 columns and %3 cells.</source>
        <translation>它超過 %1 列、%2 欄與 %3 個儲存格的上限。</translation>
    </message>
    <message>
        <source>A recipe has at most %1 steps. Copy just the schedule.</source>
        <translation>配方最多有 %1 個步驟。請只複製燒成表。</translation>
    </message>
    <message>
        <source>No line names the columns for a target and a time or rate.</source>
        <translation>沒有任何一行寫出目標以及時間或斜率的欄名。</translation>
    </message>
    <message>
        <source>It comes after the end, and is not used.</source>
        <translation>它在結束之後，因此未使用。</translation>
    </message>
    <message>
        <source>%1 does not fit the columns.</source>
        <translation>%1 與各欄對不上。</translation>
    </message>
    <message>
        <source>A row of zeros is no step.</source>
        <translation>全為零的一列不是步驟。</translation>
    </message>
    <message>
        <source>It has a time to the next row, but is the last.</source>
        <translation>它有到下一列的時間，卻是最後一列。</translation>
    </message>
    <message>
        <source>It is called a hold, but its time is taken to reach its temperature.</source>
        <translation>它稱為恆溫，但其時間視為到達該溫度所需的時間。</translation>
    </message>
    <message>
        <source>It is taken as the start temperature.</source>
        <translation>它視為起始溫度。</translation>
    </message>
    <message>
        <source>It begins at %1, but the step before ends at %2.</source>
        <translation>它從 %1 開始，但前一個步驟結束於 %2。</translation>
    </message>
    <message>
        <source>The heat is off here, but it is not said until what temperature.</source>
        <translation>此處停止加熱，但未說明到什麼溫度為止。</translation>
    </message>
    <message>
        <source>Cooling with the heat off needs no step: the furnace cools once the program has ended.</source>
        <translation>停止加熱的冷卻不需要步驟：程序結束後爐子就會冷卻。</translation>
    </message>
    <message>
        <source>It has no time and no new temperature, so it is no step.</source>
        <translation>它沒有時間，也沒有新的溫度，因此不是步驟。</translation>
    </message>
    <message>
        <source>Its time is less than what came before it.</source>
        <translation>它的時間比前面的還少。</translation>
    </message>
    <message>
        <source>At a rate of %1, the target %2 is never reached.</source>
        <translation>以 %1 的斜率永遠到不了目標 %2。</translation>
    </message>
    <message>
        <source>With the heat off, the target is never reached.</source>
        <translation>停止加熱時永遠到不了目標。</translation>
    </message>
    <message>
        <source>Cooling with the heat off is taken as a jump down to the target.</source>
        <translation>停止加熱的冷卻視為向下跳到目標。</translation>
    </message>
    <message>
        <source>Where no rate or ramp time is given, SV jumps to the target.</source>
        <translation>未給斜率或升降溫時間之處，SV 會直接跳到目標。</translation>
    </message>
    <message>
        <source>The ramp takes %1 minutes, and another column says %2.</source>
        <translation>升降溫需要 %1 分鐘，而另一欄寫的是 %2。</translation>
    </message>
    <message>
        <source>The steps last %1, which is not the total in %2.</source>
        <translation>各步驟共需 %1，與 %2 的合計不符。</translation>
    </message>
    <message>
        <source>The total agrees with the steps.</source>
        <translation>合計與各步驟相符。</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>第 %1 欄</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>It can be read in too many ways.</source>
        <translation>它的讀法太多。</translation>
    </message>
    <message>
        <source>Give each column a heading with its unit.</source>
        <translation>請為每一欄加上欄名與單位。</translation>
    </message>
    <message>
        <source>leave out: %1</source>
        <translation>略過：%1</translation>
    </message>
    <message>
        <source>%1 columns are named, and the table has %2.</source>
        <translation>指定了 %1 欄，而表格有 %2 欄。</translation>
    </message>
    <message>
        <source>It is read in the one way that fits its figures. %1.</source>
        <translation>已採用唯一符合其數字的讀法。%1。</translation>
    </message>
    <message>
        <source>It is left out, as you have said.</source>
        <translation>已依您的指定略過。</translation>
    </message>
    <message>
        <source>No schedule was found on these sheets: %1.</source>
        <translation>這些工作表上找不到燒成表：%1。</translation>
    </message>
    <message>
        <source>It is no .xlsx or .ods workbook, or it is damaged.</source>
        <translation>它不是 .xlsx 或 .ods 活頁簿，或已損壞。</translation>
    </message>
    <message>
        <source>The sheet has hidden rows, from row %1 on, and they are read too.</source>
        <translation>工作表從第 %1 列起有隱藏的列，它們也會被讀取。</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 sheets.</source>
        <translation>它超過 %1 個工作表的上限。</translation>
    </message>
    <message>
        <source>an output limit</source>
        <translation>輸出上限</translation>
    </message>
    <message>
        <source>as shown</source>
        <translation>如所示</translation>
    </message>
    <message>
        <source>The unit of the column %1 is not understood.</source>
        <translation>無法理解 %1 欄的單位。</translation>
    </message>
    <message>
        <source>Give the temperatures to reach, and rates in degrees per hour, minute or second.</source>
        <translation>請給出要到達的溫度，以及以每小時、每分鐘或每秒度數表示的斜率。</translation>
    </message>
    <message>
        <source>The first rate under %1 is for cooling, but the start is taken to be the room. Give the real start in the editor, or with --start.</source>
        <translation>%1 下的第一個斜率是降溫用的，但起點視為室溫。請在編輯器中或以 --start 給出真正的起點。</translation>
    </message>
    <message>
        <source>an alarm&apos;s number</source>
        <translation>報警的編號</translation>
    </message>
    <message>
        <source>No alarm %1 is on or waiting to be acknowledged.</source>
        <translation>沒有編號為 %1 且仍在發生或待確認的報警。</translation>
    </message>
    <message>
        <source>&quot;alarms&quot; lists them.</source>
        <translation>&quot;alarms&quot; 會列出它們。</translation>
    </message>
    <message>
        <source>No alarm is on or waiting to be acknowledged.</source>
        <translation>沒有正在發生或待確認的報警。</translation>
    </message>
    <message>
        <source>Nothing has been recorded since %1, so no alarm has been raised or cleared since then.</source>
        <translation>自 %1 起沒有任何記錄，因此此後沒有報警被觸發或解除。</translation>
    </message>
    <message>
        <source>Give the numbers of alarms, or --all.</source>
        <translation>請給出報警的編號，或使用 --all。</translation>
    </message>
    <message>
        <source>Alarms acknowledged: %1.</source>
        <translation>已確認的報警：%1。</translation>
    </message>
    <message>
        <source>Confirm it with &quot;map check&quot;, or compare its value with the panel and add --trust-inferred.</source>
        <translation>請用 &quot;map check&quot; 確認，或將其值與面板比對後加上 --trust-inferred。</translation>
    </message>
    <message>
        <source>Stop it with &quot;program stop&quot;; &quot;run&quot;, &quot;program write&quot; and &quot;restore&quot; also take --stop.</source>
        <translation>請用 &quot;program stop&quot; 停止；&quot;run&quot;、&quot;program write&quot; 和 &quot;restore&quot; 也可加 --stop。</translation>
    </message>
    <message>
        <source>For all groups: %1</source>
        <translation>對所有組別：%1</translation>
    </message>
    <message>
        <source>It goes into %1, and up to %2 %3.</source>
        <translation>它將寫入%1，最高到 %2 %3。</translation>
    </message>
    <message>
        <source>It replaces %2 in %1.</source>
        <translation>它將取代%1中的 %2。</translation>
    </message>
    <message>
        <source>%1: the recipe is in %2 and verified. %3 %4</source>
        <translation>%1：配方已在%2並已驗證。%3 %4</translation>
    </message>
    <message>
        <source>It is run %1.</source>
        <translation>這是運行 %1。</translation>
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
        <translation>選項：
  --port PORT              序列裝置、tcp://host:502、rtu+tcp://host:4001 或 demo。
  --baud N                 預設為 9600。
  --format F               預設為 8N1；也可用 8E1、8O1、8N2。
  --station LIST           例如 1,2,5-9；預設為 1。
  --workspace FILE         使用工作區，代替上述選項。
  --bus NAME               工作區或備份中的一條匯流排。
  --model M                p900x 或 m2000；預設為自動偵測。
  --timeout MS             等待各站應答的時間；預設為 300。
  --gap MS                 讓訊框之間的靜默時間長於 3.5 個字元。
  --trust-inferred         允許寫入依不明確的說明書推定的暫存器。
  --data-dir DIR           存放歷史資料、快照與自訂機型檔案的位置。
  --yes                    略過指令原本會問的問題，直接執行。
  --json                   以 JSON 輸出結果。
  --language L             en、zh_TW 或 zh_CN；預設跟隨系統。
  --help, --version

用於 diff 與 restore：
  --map N=LIST             備份中的站及其目標站，例如 1=5,2=6-8。
  --from-bus NAME          備份中的匯流排（與 --bus 不同時）。
  --only NAMES             只還原這些設定或分類，例如 P1,alarms,segments。
  --except NAMES           還原這些以外的全部設定。

配方檔案未指明時：
  --from-unit C|F          其溫度單位。
  --times STYLE            其時間的寫法：min、h、s、h:mm 或 m:ss。
  --rates h|min|s          其斜率的時間單位。
  --columns ROLES          各欄的用途，必要時加上單位：ignore,rate:min,target:F,hold:h
                           其他用途有 from、time、elapsed、next、both、output 與 unit。
  --table N                以編號或名稱指定燒成表或工作表。
  --skip LINES             要略過的行，例如 4,7-9。
  --ranges low|high        遇到 10-15 這樣的範圍時取哪一端。
  --decimal point|comma    1,250 這樣的數字中，該符號代表什麼。
  --as-shown               即使有些字詞無法理解，仍採用其步驟。
  --start T                第一次升降溫的起始溫度。
  --allow LIST             恆溫記錄的寬限，例如 gaps=0,wildReadings=1；或 none。
  --wait-band T            恆溫等待 PV 進入此範圍；0 為不等待。
  --repeats N              再循環的次數。
  --end off|hold           結束時停止加熱，或保持最後的 SV。
  --cool-to T              最後一步為自然冷卻，直到此溫度。

結束代碼：0 完成，1 裝置或連線故障，或其狀態不允許，
2 用法或輸入錯誤，3 發現差異。

試試看：rampsoak-cli status --port demo --station 1-4
</translation>
    </message>
    <message>
        <source>This model has no inferred register.</source>
        <translation>此機型沒有推定的暫存器。</translation>
    </message>
    <message>
        <source>%1 is not among the items to check.</source>
        <translation>%1 不在待核對的項目中。</translation>
    </message>
    <message>
        <source>&quot;map&quot; lists them.</source>
        <translation>&quot;map&quot; 會列出它們。</translation>
    </message>
    <message>
        <source>Stand at the controller, and type what its panel shows for each item. An empty line passes over one, and q ends.</source>
        <translation>請站在控制器旁，逐項輸入面板顯示的值。空行略過一項，q 結束。</translation>
    </message>
    <message>
        <source>The map is saved as %1, and applies to every %2.</source>
        <translation>位址表已儲存為 %1，適用於所有 %2。</translation>
    </message>
    <message>
        <source>The demo plant proves nothing about real controllers, so its map is not saved.</source>
        <translation>示範廠區不能證明真實控制器的任何情況，因此不儲存其位址表。</translation>
    </message>
    <message>
        <source>An item that needs a second value is settled by &quot;map check&quot; with no values, which asks for each.</source>
        <translation>需要第二個值的項目，請用不帶值的 &quot;map check&quot; 核對，它會逐項詢問。</translation>
    </message>
    <message>
        <source>Expected off or hold, not %1.</source>
        <translation>應為 off 或 hold，而不是 %1。</translation>
    </message>
    <message>
        <source>A download sets these for all groups.</source>
        <translation>下載會為所有組別做以下設定。</translation>
    </message>
    <message>
        <source>No run fits.</source>
        <translation>沒有符合的運行記錄。</translation>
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
        <translation>標誌</translation>
    </message>
    <message>
        <source>Made by the simulator.</source>
        <translation>由模擬器產生。</translation>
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
        <translation>模擬：投產時</translation>
    </message>
    <message>
        <source>Simulated: after the kiln was tuned</source>
        <translation>模擬：窯爐整定後</translation>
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
        <translation>發生中，已由 %1 確認</translation>
    </message>
    <message>
        <source>over, not acknowledged</source>
        <translation>已結束，未確認</translation>
    </message>
    <message>
        <source>on when the recording ended</source>
        <translation>記錄結束時仍在發生</translation>
    </message>
    <message>
        <source>Contact is lost with the whole bus %1, which has %2 stations.</source>
        <translation>與整條匯流排 %1 失去聯繫，其上有 %2 個站點。</translation>
    </message>
    <message>
        <source>Check its cable and its power.</source>
        <translation>請檢查其電纜和電源。</translation>
    </message>
    <message>
        <source>The bus %1 answers again.</source>
        <translation>匯流排 %1 恢復應答。</translation>
    </message>
    <message>
        <source>2 (pause)</source>
        <translation>2（暫停）</translation>
    </message>
    <message>
        <source>2 (resume)</source>
        <translation>2（繼續）</translation>
    </message>
    <message>
        <source>It has no run %1</source>
        <translation>其中沒有運行 %1</translation>
    </message>
    <message>
        <source>The batch of run %1 was changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>運行 %1 的批號由「%2」改為「%3」。</translation>
    </message>
    <message>
        <source>The operator of run %1 was changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>運行 %1 的操作員由「%2」改為「%3」。</translation>
    </message>
    <message>
        <source>The notes of run %1 were changed from &quot;%2&quot; to &quot;%3&quot;.</source>
        <translation>運行 %1 的備註由「%2」改為「%3」。</translation>
    </message>
    <message>
        <source>This format holds no wait band, repeats or end action.</source>
        <translation>此格式不含等待區、循環次數和結束動作。</translation>
    </message>
    <message>
        <source>Its free cooling is saved as a jump.</source>
        <translation>其自然冷卻被儲存為階躍。</translation>
    </message>
    <message>
        <source>Anneal at 650</source>
        <translation>650 退火</translation>
    </message>
    <message>
        <source>Bisque to 980</source>
        <translation>素燒至 980</translation>
    </message>
    <message>
        <source>Glaze to 1060</source>
        <translation>釉燒至 1060</translation>
    </message>
    <message>
        <source>Sinter at 1350</source>
        <translation>1350 燒結</translation>
    </message>
    <message>
        <source>Put it in automatic mode first.</source>
        <translation>請先切換到自動模式。</translation>
    </message>
    <message>
        <source>Its run is not in the history yet, so its labels may be lost. Check them among the runs.</source>
        <translation>這次運行尚未寫入歷史資料，其標籤可能遺失。請在運行記錄中檢查。</translation>
    </message>
    <message>
        <source>Nothing is recording this bus. The run gets no readings, no alarms and no Pass until the window or &quot;record&quot; is started.</source>
        <translation>沒有任何程式在記錄此匯流排。在啟動視窗或 &quot;record&quot; 之前，這次運行沒有讀數、沒有報警，也不會判定合格。</translation>
    </message>
    <message>
        <source>The recipe is downloaded into %1, but its start failed.</source>
        <translation>配方已下載到%1，但啟動失敗。</translation>
    </message>
    <message>
        <source>Free cooling can only be the last step, as the program ends before it.</source>
        <translation>自然冷卻只能是最後一個步驟，因為程序在它之前就已結束。</translation>
    </message>
    <message>
        <source>Free cooling must end below the temperature at which it begins.</source>
        <translation>自然冷卻的終點必須低於其起點溫度。</translation>
    </message>
    <message>
        <source>The recipe cannot both cool freely and hold its last SV.</source>
        <translation>配方不能既自然冷卻又保持最後的 SV。</translation>
    </message>
    <message>
        <source>The wait band does not fit.</source>
        <translation>等待區超出範圍。</translation>
    </message>
    <message>
        <source>The furnace then cools freely to %1.</source>
        <translation>之後爐子自然冷卻至 %1。</translation>
    </message>
    <message>
        <source>free cooling</source>
        <translation>自然冷卻</translation>
    </message>
    <message>
        <source>It has a row each %1, with the last reading up to then.</source>
        <translation>每 %1 一列，取截至當時的最後讀數。</translation>
    </message>
    <message>
        <source>It gives up its fixed setpoint of %1, and will heat only while a program runs.</source>
        <translation>它將放棄 %1 的定值控制，只在程序運行時加熱。</translation>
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
        <translation>✓ 已確認</translation>
    </message>
    <message>
        <source>plausible, not confirmed</source>
        <translation>合理，未確認</translation>
    </message>
    <message>
        <source>The settings of all groups are no longer as this recipe asks. Download it again to get these: %1</source>
        <translation>所有組別共用的設定已不符合此配方的要求。重新下載即可恢復為：%1</translation>
    </message>
    <message>
        <source>The running segment is not in the selected group, so nothing was written.</source>
        <translation>運行中的段不在選定的組別內，因此未寫入任何內容。</translation>
    </message>
    <message>
        <source>CT reads 0 and nobody has confirmed the time unit, so the added time could be 60-fold off.</source>
        <translation>CT 讀值為 0，且無人確認過時間單位，因此增加的時間可能相差 60 倍。</translation>
    </message>
    <message>
        <source>Confirm it in the station&apos;s settings, or with &quot;traits --time-unit&quot;.</source>
        <translation>請在站點設定中確認，或使用 &quot;traits --time-unit&quot;。</translation>
    </message>
    <message>
        <source>The program is between two steps, so nothing was written.</source>
        <translation>程序正處於兩個步驟之間，因此未寫入任何內容。</translation>
    </message>
    <message>
        <source>Try again when the next has begun.</source>
        <translation>請在下一步驟開始後再試。</translation>
    </message>
    <message>
        <source>The countdown holds at most %1, and %2 are left.</source>
        <translation>倒計時最多為 %1，目前還剩 %2。</translation>
    </message>
    <message>
        <source>Add the time later, or hold the program.</source>
        <translation>請稍後再加時，或暫停程序。</translation>
    </message>
    <message>
        <source>SV jumps from %1 %3 to %2 %3.</source>
        <translation>SV 由 %1 %3 階躍至 %2 %3。</translation>
    </message>
    <message>
        <source>SV goes from %1 %3 to %2 %3 in %4, at %5 %3/h.</source>
        <translation>SV 在 %4 內由 %1 %3 變為 %2 %3，斜率 %5 %3/h。</translation>
    </message>
    <message>
        <source>The %1 has no countdown to add time to. Hold the program, and resume it when the time is up.</source>
        <translation>%1 沒有可加時的倒計時。請暫停程序，時間到了再繼續。</translation>
    </message>
    <message>
        <source>Step %1 is a soak at %2 %3. It has %4 left, and will have %5.</source>
        <translation>步驟 %1 是 %2 %3 的恆溫。目前剩餘 %4，將變為 %5。</translation>
    </message>
    <message>
        <source>Step %1 is a ramp, so this makes it slower. It lengthens no soak.</source>
        <translation>步驟 %1 是升降溫，因此這會使它變慢，而不會延長任何恆溫。</translation>
    </message>
    <message>
        <source>It applies to this firing only. The stored program stays as it is.</source>
        <translation>這只適用於本次燒製，儲存的程序不變。</translation>
    </message>
    <message>
        <source>The step ended just as the time was added, so the next step may have got that countdown.</source>
        <translation>加時的同時該步驟恰好結束，下一步驟可能得到了這個倒計時。</translation>
    </message>
    <message>
        <source>Check the time that it has left.</source>
        <translation>請檢查它的剩餘時間。</translation>
    </message>
    <message>
        <source>Step %1 is %2 longer.</source>
        <translation>步驟 %1 已延長 %2。</translation>
    </message>
    <message>
        <source>This is the last step, so there is none to skip to.</source>
        <translation>這是最後一個步驟，沒有可跳至的步驟。</translation>
    </message>
    <message>
        <source>Stop the program to end it.</source>
        <translation>要結束請停止程序。</translation>
    </message>
    <message>
        <source>The rest of step %1 is left out, and step %2 begins.</source>
        <translation>略過步驟 %1 的其餘部分，開始步驟 %2。</translation>
    </message>
    <message>
        <source>SV has not reached %1 %2, so the next step does not run as it is drawn. A controller may also jump to that temperature.</source>
        <translation>SV 尚未到達 %1 %2，因此下一步驟不會按所繪曲線運行。控制器也可能直接跳到該溫度。</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（模擬）</translation>
    </message>
    <message>
        <source>Priorities</source>
        <translation>優先級</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>運行中</translation>
    </message>
    <message>
        <source>Soaking at %1</source>
        <translation>在 %1 恆溫</translation>
    </message>
    <message>
        <source>Heating to %1</source>
        <translation>升溫至 %1</translation>
    </message>
    <message>
        <source>Cooling to %1</source>
        <translation>降溫至 %1</translation>
    </message>
    <message>
        <source>Holding %1 after its program</source>
        <translation>程序結束後保持 %1</translation>
    </message>
    <message>
        <source>May be holding %1 after its program</source>
        <translation>程序結束後可能仍保持 %1</translation>
    </message>
    <message>
        <source>Waiting for PV, or on hold, at %1</source>
        <translation>在 %1 等待 PV 或已暫停</translation>
    </message>
    <message>
        <source>No program is running</source>
        <translation>沒有程序在運行</translation>
    </message>
    <message>
        <source>On hold at %1</source>
        <translation>暫停於 %1</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>步驟 %1 / %2</translation>
    </message>
    <message>
        <source>If it went on now, it would finish</source>
        <translation>若現在繼續，將結束於</translation>
    </message>
    <message>
        <source>Finishes</source>
        <translation>結束於</translation>
    </message>
    <message>
        <source>Finishes about</source>
        <translation>約結束於</translation>
    </message>
    <message>
        <source>The clock is waiting until PV is within %1 %2 of SV.</source>
        <translation>計時暫緩，直到 PV 與 SV 相差不超過 %1 %2。</translation>
    </message>
    <message>
        <source>%1 left in this step, and %2 in all.</source>
        <translation>本步驟剩餘 %1，總共剩餘 %2。</translation>
    </message>
    <message>
        <source>About %1 left in this step, and %2 in all, as this model has no countdown.</source>
        <translation>本步驟約剩餘 %1，總共約剩餘 %2，因為此機型沒有倒計時。</translation>
    </message>
    <message>
        <source>Whether it is on hold cannot be told just now.</source>
        <translation>目前無法判斷它是否已暫停。</translation>
    </message>
    <message>
        <source>A soak that waits for PV makes it later.</source>
        <translation>等待 PV 的恆溫會使結束時間延後。</translation>
    </message>
    <message>
        <source>That includes up to %1 more passes.</source>
        <translation>其中包括最多 %1 次循環。</translation>
    </message>
    <message>
        <source>The heat then stays on at the last SV.</source>
        <translation>之後將以最後的 SV 繼續加熱。</translation>
    </message>
    <message>
        <source>not connected; trying again</source>
        <translation>未連線；正在重試</translation>
    </message>
    <message>
        <source>%1 of %2 live, %3 samples/s, errors: %4</source>
        <translation>%2 個中 %1 個在線，%3 筆/秒，錯誤：%4</translation>
    </message>
    <message>
        <source>on hold</source>
        <translation>已暫停</translation>
    </message>
    <message>
        <source>waiting or on hold</source>
        <translation>等待中或已暫停</translation>
    </message>
    <message>
        <source>ends %1</source>
        <translation>%1 結束</translation>
    </message>
    <message>
        <source>ends ≈ %1</source>
        <translation>約 %1 結束</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模擬</translation>
    </message>
    <message>
        <source>Firing certificate</source>
        <translation>燒製證明書</translation>
    </message>
    <message>
        <source>SIMULATED: no real furnace</source>
        <translation>模擬：並非真實的爐子</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>運行 %1</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作員</translation>
    </message>
    <message>
        <source>Furnace</source>
        <translation>爐子</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>結束時間</translation>
    </message>
    <message>
        <source>Soak in step</source>
        <translation>恆溫步驟</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>實測</translation>
    </message>
    <message>
        <source>No soak was recorded.</source>
        <translation>沒有記錄到恆溫。</translation>
    </message>
    <message>
        <source>The appendix has %1 more, and the verdict covers them all.</source>
        <translation>附錄中另有 %1 個，判定涵蓋全部。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>It had cooled freely to %1 %2 at %3.</source>
        <translation>已於 %3 自然冷卻至 %1 %2。</translation>
    </message>
    <message>
        <source>The end of its free cooling to %1 %2 is not in the record.</source>
        <translation>記錄中沒有自然冷卻至 %1 %2 的終點。</translation>
    </message>
    <message>
        <source>Alarms during the run: %1. The appendix lists them.</source>
        <translation>運行期間的報警：%1。詳見附錄。</translation>
    </message>
    <message>
        <source>Its batch, operator or tolerance has been changed. The appendix has the earlier ones.</source>
        <translation>其批號、操作員或容差曾被更改。附錄列有先前的內容。</translation>
    </message>
    <message>
        <source>Fired by</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>核准</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Issued by Rampsoak at %1. The values are the controller&apos;s own readings, and it claims compliance with no standard.</source>
        <translation>由 Rampsoak 於 %1 簽發。數值為控制器自身的讀數，本文件不聲稱符合任何標準。</translation>
    </message>
    <message>
        <source>It has more than %1 million pixels.</source>
        <translation>它超過 %1 百萬畫素。</translation>
    </message>
    <message>
        <source>It is not a picture that can be read.</source>
        <translation>它不是可讀取的圖片。</translation>
    </message>
    <message>
        <source>Use PNG, JPEG or SVG.</source>
        <translation>請使用 PNG、JPEG 或 SVG。</translation>
    </message>
    <message>
        <source>Appendix to run %1: %2</source>
        <translation>運行 %1 的附錄：%2</translation>
    </message>
    <message>
        <source>Changes of its labels</source>
        <translation>標籤的更改</translation>
    </message>
    <message>
        <source>This changes settings that all of the station&apos;s programs share.</source>
        <translation>這會更改該站所有程序共用的設定。</translation>
    </message>
    <message>
        <source>Waiting, repeats and end</source>
        <translation>等待、循環與結束</translation>
    </message>
    <message>
        <source>A controller has one of each for all of its programs. A download sets what is ticked here, and shows what that changes. The rest stays as the station has it.</source>
        <translation>控制器的所有程序共用這幾項設定。下載會設定此處勾選的項目，並顯示因此改變的內容。其餘保持站點原有的設定。</translation>
    </message>
    <message>
        <source>no waiting</source>
        <translation>不等待</translation>
    </message>
    <message>
        <source>the heat goes off</source>
        <translation>停止加熱</translation>
    </message>
    <message>
        <source>the last SV is held</source>
        <translation>保持最後的 SV</translation>
    </message>
    <message>
        <source>Soaks &amp;wait until PV is within</source>
        <translation>恆溫等待 PV 進入此範圍(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Times that it runs</source>
        <translation>運行次數(&amp;T)</translation>
    </message>
    <message>
        <source>At its &amp;end</source>
        <translation>結束時(&amp;E)</translation>
    </message>
    <message>
        <source>To end with free cooling, add a last step of that kind.</source>
        <translation>若要以自然冷卻結束，請在最後加上這種步驟。</translation>
    </message>
    <message>
        <source>The controller has its steps already, in %1.</source>
        <translation>控制器的%1中已有這些步驟。</translation>
    </message>
    <message>
        <source>It is downloaded into %1, and verified.</source>
        <translation>它將下載到%1並加以驗證。</translation>
    </message>
    <message>
        <source>It replaces the group in %1, of which Rampsoak knows no name.</source>
        <translation>它將取代%1中的組別，Rampsoak 不知道該組別的名稱。</translation>
    </message>
    <message>
        <source>It is downloaded into %1 in place of %2, and verified.</source>
        <translation>它將下載到%1以取代 %2，並加以驗證。</translation>
    </message>
    <message>
        <source>Fire %1 in %2?</source>
        <translation>要在 %2 中燒製 %1 嗎？</translation>
    </message>
    <message>
        <source>It goes up to %1 %2.</source>
        <translation>最高到 %1 %2。</translation>
    </message>
    <message>
        <source>The recipe is downloaded and verified.</source>
        <translation>配方已下載並驗證。</translation>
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
        <translation>範例：%1</translation>
    </message>
    <message>
        <source>Cooling freely to %1 %2</source>
        <translation>正自然冷卻至 %1 %2</translation>
    </message>
    <message>
        <source>Adding time</source>
        <translation>正在加時</translation>
    </message>
    <message>
        <source>Add %1 to the running step of %2?</source>
        <translation>要為 %2 運行中的步驟增加 %1 嗎？</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>增加 %1</translation>
    </message>
    <message>
        <source>Skipping</source>
        <translation>正在跳過</translation>
    </message>
    <message>
        <source>Skip the running step of %1?</source>
        <translation>要跳過 %1 運行中的步驟嗎？</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>跳過</translation>
    </message>
    <message>
        <source>No batch is given.</source>
        <translation>未填批號。</translation>
    </message>
    <message>
        <source>The batch is %1.</source>
        <translation>批號為 %1。</translation>
    </message>
    <message>
        <source>No operator is given.</source>
        <translation>未填操作員。</translation>
    </message>
    <message>
        <source>The operator is %1.</source>
        <translation>操作員為 %1。</translation>
    </message>
    <message>
        <source>Letterhead</source>
        <translation>信頭</translation>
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
        <translation>選擇(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>These head every certificate that is saved from now on.</source>
        <translation>此後儲存的每份證明書都以這些內容為信頭。</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>圖片 (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>The letterhead is saved.</source>
        <translation>信頭已儲存。</translation>
    </message>
    <message>
        <source>no batch</source>
        <translation>無批號</translation>
    </message>
    <message>
        <source>batch %1</source>
        <translation>批號 %1</translation>
    </message>
    <message>
        <source>Reading the run</source>
        <translation>正在讀取運行記錄</translation>
    </message>
    <message>
        <source>Labels of run %1</source>
        <translation>運行 %1 的標籤</translation>
    </message>
    <message>
        <source>Started %1, %2.</source>
        <translation>開始於 %1，%2。</translation>
    </message>
    <message>
        <source>This run is over, and is on record as batch %1.</source>
        <translation>這次運行已結束，記錄的批號為 %1。</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批號(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>操作員(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>備註(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Tolerance</source>
        <translation>容差(&amp;T)</translation>
    </message>
    <message>
        <source>Each change is logged with the old and the new text, and the certificate&apos;s appendix lists it.</source>
        <translation>每次更改都會連同新舊內容記入日誌，並列在證明書的附錄中。</translation>
    </message>
    <message>
        <source>Saving the labels</source>
        <translation>正在儲存標籤</translation>
    </message>
    <message>
        <source>The labels of run %1 are saved.</source>
        <translation>運行 %1 的標籤已儲存。</translation>
    </message>
    <message>
        <source>Save the certificate of run %1</source>
        <translation>儲存運行 %1 的證明書</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已儲存為 %1。</translation>
    </message>
    <message>
        <source>Saved as %1. It names no company: give yours under Letterhead, on the Runs page.</source>
        <translation>已儲存為 %1。其中沒有公司名稱：請在「運行記錄」頁的「信頭」中填寫。</translation>
    </message>
    <message>
        <source>%1 of %2 stations live</source>
        <translation>%2 個站點中 %1 個在線</translation>
    </message>
    <message>
        <source>It uses Qt %1, QCustomPlot, QCoro, QuaZip, cminpack and libmosquitto. Its icons are Lucide&apos;s, under the ISC licence. The Chinese texts are model-made.</source>
        <translation>本軟體使用 Qt %1、QCustomPlot、QCoro、QuaZip、cminpack 和 libmosquitto。圖示來自 Lucide，採 ISC 授權。中文文字由模型產生。</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>總覽</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趨勢</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>運行記錄</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>the page of a station</comment>
        <translation>燒製</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>參數</translation>
    </message>
    <message>
        <source>Settings and diagnostics</source>
        <translation>設定與診斷</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>圖片 (*.png)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>試算表 (*.csv)</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>匯出趨勢</translation>
    </message>
    <message>
        <source>Saved %1 rows from between the cursors as %2.</source>
        <translation>已將游標之間的 %1 列儲存為 %2。</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Waiting for PV to come to %1</source>
        <translation>等待 PV 到達 %1</translation>
    </message>
    <message>
        <source>It has several stations: %1.</source>
        <translation>其中有多個站點：%1。</translation>
    </message>
    <message>
        <source>Choose one with --station and --bus.</source>
        <translation>請用 --station 和 --bus 選擇一個。</translation>
    </message>
    <message>
        <source>Name the furnace&apos;s file with -o.</source>
        <translation>請用 -o 指定爐子的檔案。</translation>
    </message>
    <message>
        <source>The log says that it is in %1.</source>
        <translation>該記錄標明其單位為 %1。</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>實際用時</translation>
    </message>
    <message>
        <source>Below SV</source>
        <translation>低於 SV</translation>
    </message>
    <message>
        <source>Above SV</source>
        <translation>高於 SV</translation>
    </message>
    <message>
        <source>At temperature</source>
        <translation>在溫時間</translation>
    </message>
    <message>
        <source>That would overwrite the log.</source>
        <translation>這會覆寫該記錄。</translation>
    </message>
    <message>
        <source>It begins warm, so the walls&apos; temperature is estimated from its first eighth.</source>
        <translation>記錄開始時爐子是熱的，因此爐壁溫度由記錄的前八分之一估計。</translation>
    </message>
    <message>
        <source>Driven by the logged output, the model is off by %1 RMS, and by %2 at worst.</source>
        <translation>以記錄的輸出驅動時，模型的均方根誤差為 %1，最大誤差為 %2。</translation>
    </message>
    <message>
        <source>The log shows %1 % of the heating power that was learned. A heavier load also lowers that.</source>
        <translation>該記錄顯示的加熱功率為學習值的 %1 %。裝載較重也會使它降低。</translation>
    </message>
    <message>
        <source>The recipe is saved as %1, with any ramp that is too fast slowed.</source>
        <translation>配方已儲存為 %1，其中過快的升降溫已放慢。</translation>
    </message>
    <message>
        <source>Nothing was written. While LSP, USP and the input stay as they were, &quot;set %1&quot; writes it, and &quot;set %2&quot; goes back.</source>
        <translation>未寫入任何內容。只要 LSP、USP 和輸入類型不變，&quot;set %1&quot; 即可寫入，&quot;set %2&quot; 可改回。</translation>
    </message>
    <message>
        <source>%1 has not been learned.</source>
        <translation>%1 尚未學習。</translation>
    </message>
    <message>
        <source>Record a firing, or run &quot;furnace learn&quot;.</source>
        <translation>請記錄一次燒製，或執行 &quot;furnace learn&quot;。</translation>
    </message>
    <message>
        <source>At %1 %4 it heats at up to %2 %4/h, and cools at up to %3 %4/h.</source>
        <translation>在 %1 %4 時，升溫最快 %2 %4/h，降溫最快 %3 %4/h。</translation>
    </message>
    <message>
        <source>Run %1 shows %2 % of the learned power.</source>
        <translation>運行 %1 顯示的功率為學習值的 %2 %。</translation>
    </message>
    <message>
        <source>Expected on or off, not %1.</source>
        <translation>應為 on 或 off，而不是 %1。</translation>
    </message>
    <message>
        <source>The program is not stopped, and the furnace goes on. Stop it on the controller&apos;s panel.</source>
        <translation>程序未停止，爐子仍在運行。請在控制器面板上停止它。</translation>
    </message>
    <message>
        <source>less heating power</source>
        <translation>加熱功率下降</translation>
    </message>
    <message>
        <source>Run %1 shows %2 % of the heating power that was learned. The elements may be wearing out, but a heavier load or a lower mains voltage looks the same.</source>
        <translation>運行 %1 顯示的加熱功率為學習值的 %2 %。加熱元件可能正在老化，但裝載較重或市電電壓較低也會有相同表現。</translation>
    </message>
    <message>
        <source>Advised: band %1, integral %2 s, derivative %3 s.</source>
        <translation>建議：比例帶 %1，積分 %2 s，微分 %3 s。</translation>
    </message>
    <message>
        <source>The present tuning is expected to do about as well, so keep it.</source>
        <translation>預計目前的 PID 效果相當，請維持不變。</translation>
    </message>
    <message>
        <source>The overshoot would go from %1 to %2 %3, and the summed error to %4 %.</source>
        <translation>超調將由 %1 變為 %2 %3，累計誤差變為 %4 %。</translation>
    </message>
    <message>
        <source>By this controller&apos;s history, that is P1 = %1 %.</source>
        <translation>依此控制器的歷史資料，即 P1 = %1 %。</translation>
    </message>
    <message>
        <source>No P1 is given, as no recorded run shows how many degrees 1 % of it is.</source>
        <translation>不提供 P1，因為沒有運行記錄能顯示其 1 % 是多少度。</translation>
    </message>
    <message>
        <source>PV is not expected to come within the wait band of %1, so the program would wait here for ever.</source>
        <translation>預計 PV 不會進入 %1 的等待區，因此程序會在此永遠等待。</translation>
    </message>
    <message>
        <source>The soak is expected to get %1 of its %2 within the tolerance.</source>
        <translation>預計恆溫的 %2 中只有 %1 在容差內。</translation>
    </message>
    <message>
        <source>The furnace cannot heat this fast: PV is expected to fall %1 behind.</source>
        <translation>爐子無法升溫這麼快：預計 PV 將落後 %1。</translation>
    </message>
    <message>
        <source>The furnace cannot cool this fast: PV is expected to stay up to %1 above SV.</source>
        <translation>爐子無法降溫這麼快：預計 PV 最多高出 SV %1。</translation>
    </message>
    <message>
        <source>The prediction is not to be trusted.</source>
        <translation>此預測不可信。</translation>
    </message>
    <message>
        <source>Uncertain: %1</source>
        <translation>不確定：%1</translation>
    </message>
    <message>
        <source>about %1 kWh, costing %2 %3</source>
        <translation>約 %1 kWh，費用 %2 %3</translation>
    </message>
    <message>
        <source>about %1 kWh</source>
        <translation>約 %1 kWh</translation>
    </message>
    <message>
        <source>about cone %1 (an estimate)</source>
        <translation>約 %1 號測溫錐（估計值）</translation>
    </message>
    <message>
        <source>Predicted: it never gets past step %1</source>
        <translation>預測：永遠無法通過步驟 %1</translation>
    </message>
    <message>
        <source>of which %1 waiting for PV</source>
        <translation>其中 %1 在等待 PV</translation>
    </message>
    <message>
        <source>then %1 of free cooling</source>
        <translation>之後自然冷卻 %1</translation>
    </message>
    <message>
        <source>Predicted: %1</source>
        <translation>預測：%1</translation>
    </message>
    <message>
        <source>Predicted, but not to be trusted: %1</source>
        <translation>預測（不可信）：%1</translation>
    </message>
    <message>
        <source>Fitting the furnace</source>
        <translation>正在擬合爐子</translation>
    </message>
    <message>
        <source>The model fits this furnace poorly: it is off by %1 RMS.</source>
        <translation>模型與此爐子擬合不佳：均方根誤差為 %1。</translation>
    </message>
    <message>
        <source>The model fits this furnace poorly: %1 changes of PV had to be left out.</source>
        <translation>模型與此爐子擬合不佳：有 %1 處 PV 變化不得不排除。</translation>
    </message>
    <message>
        <source>The readings lie %1 apart, which hides how the furnace answers.</source>
        <translation>讀數間隔為 %1，看不出爐子的反應。</translation>
    </message>
    <message>
        <source>It was learned from %1 between %2 and %3, and is off by %4 RMS there.</source>
        <translation>學習所用資料共 %1，介於 %2 與 %3 之間，其均方根誤差為 %4。</translation>
    </message>
    <message>
        <source>Disturbances left out, such as an opened door: %1.</source>
        <translation>已排除的擾動（例如開爐門）：%1。</translation>
    </message>
    <message>
        <source>Readings of a faulty sensor left out: %1.</source>
        <translation>已排除的感測器故障讀數：%1。</translation>
    </message>
    <message>
        <source>The output goes below 0, as on a heat/cool unit, which the model does not cover.</source>
        <translation>輸出低於 0，如同加熱/冷卻機型，模型不涵蓋這種情況。</translation>
    </message>
    <message>
        <source>The output goes above 100 %.</source>
        <translation>輸出高於 100 %。</translation>
    </message>
    <message>
        <source>Give it in % of full power.</source>
        <translation>請以滿功率的 % 給出。</translation>
    </message>
    <message>
        <source>There is no firing in it: that takes at least %1 readings, in which the output is on and PV moves by %2 °C.</source>
        <translation>其中沒有燒製過程：至少需要 %1 個讀數，其間有輸出且 PV 變化達 %2 °C。</translation>
    </message>
    <message>
        <source>The output cools, which the model does not cover.</source>
        <translation>該輸出用於冷卻，模型不涵蓋這種情況。</translation>
    </message>
    <message>
        <source>The output does not explain PV, so nothing was learned.</source>
        <translation>輸出無法解釋 PV，因此沒有學到任何內容。</translation>
    </message>
    <message>
        <source>The model covers a furnace with one heating output, and no cooler or valve.</source>
        <translation>模型只涵蓋有一路加熱輸出、沒有冷卻器或閥門的爐子。</translation>
    </message>
    <message>
        <source>The recipe goes up to %1, and the furnace has been seen only up to %2.</source>
        <translation>配方最高到 %1，而此爐子只被觀察到 %2。</translation>
    </message>
    <message>
        <source>The firing begins at %1, and the furnace has been seen only from %2 upwards.</source>
        <translation>燒製從 %1 開始，而此爐子只在 %2 以上被觀察過。</translation>
    </message>
    <message>
        <source>Only the first %1 days are predicted.</source>
        <translation>只預測前 %1 天。</translation>
    </message>
    <message>
        <source>The program ended early, in %1 with %2 left, and Rampsoak did not stop it. Check the power and the load.</source>
        <translation>程序提前結束，當時在%1，尚餘 %2，且不是由 Rampsoak 停止的。請檢查電源與爐內工件。</translation>
    </message>
    <message>
        <source>The program ended early while contact was lost. It was last seen in %1 with %2 left. Check the power and the load.</source>
        <translation>程序在失去聯繫期間提前結束。最後一次看到它在%1，尚餘 %2。請檢查電源與爐內工件。</translation>
    </message>
    <message>
        <source>The column %1 is read, and %2 is not. Use --columns for another choice.</source>
        <translation>讀取欄位 %1，不讀取 %2。要另行選擇請用 --columns。</translation>
    </message>
    <message>
        <source>%1 does not name a log&apos;s columns.</source>
        <translation>%1 沒有指明記錄的各欄位。</translation>
    </message>
    <message>
        <source>No heading names a time, a temperature and an output.</source>
        <translation>沒有任何標題同時標明時間、溫度和輸出。</translation>
    </message>
    <message>
        <source>Head the columns like seconds,pv,sv,mv, or name them with --columns.</source>
        <translation>請將標題寫成 seconds,pv,sv,mv，或用 --columns 指明。</translation>
    </message>
    <message>
        <source>Another station begins here, and a log is of one furnace.</source>
        <translation>這裡開始是另一個站點，而一份記錄只能屬於一台爐子。</translation>
    </message>
    <message>
        <source>Choose one with --station, or export just that one.</source>
        <translation>請用 --station 選擇一個，或只匯出該站點。</translation>
    </message>
    <message>
        <source>It has more cells than the heading.</source>
        <translation>它的儲存格比標題多。</translation>
    </message>
    <message>
        <source>A cooling output or a valve is at work, which the model does not cover.</source>
        <translation>有冷卻輸出或閥門在動作，模型不涵蓋這種情況。</translation>
    </message>
    <message>
        <source>A log may have %1 rows at most.</source>
        <translation>一份記錄最多 %1 行。</translation>
    </message>
    <message>
        <source>No row has a time, a temperature and an output.</source>
        <translation>沒有任何一行同時有時間、溫度和輸出。</translation>
    </message>
    <message>
        <source>Its times have no unit, and lie too close for seconds.</source>
        <translation>其時間沒有單位，而以秒計又過於密集。</translation>
    </message>
    <message>
        <source>Add --times s, min or h.</source>
        <translation>請加上 --times s、min 或 h。</translation>
    </message>
    <message>
        <source>Its times are taken as seconds. Use --times if they are not.</source>
        <translation>其時間按秒處理。若不是，請用 --times。</translation>
    </message>
    <message>
        <source>Its temperatures are taken as %1. Use --from-unit if they are not.</source>
        <translation>其溫度按 %1 處理。若不是，請用 --from-unit。</translation>
    </message>
    <message>
        <source>Its output never exceeds 1, which is taken as full power.</source>
        <translation>其輸出從未超過 1，因此將 1 視為滿功率。</translation>
    </message>
    <message>
        <source>This is a workbook or an archive.</source>
        <translation>這是活頁簿或壓縮檔。</translation>
    </message>
    <message>
        <source>Save the log as CSV.</source>
        <translation>請將記錄另存為 CSV。</translation>
    </message>
    <message>
        <source>%1 is not a time.</source>
        <translation>%1 不是時間。</translation>
    </message>
    <message>
        <source>Its times could be hours and minutes, or minutes and seconds.</source>
        <translation>其時間可能是時和分，也可能是分和秒。</translation>
    </message>
    <message>
        <source>Add --times h:mm or --times m:ss.</source>
        <translation>請加上 --times h:mm 或 --times m:ss。</translation>
    </message>
    <message>
        <source>Energy by the output: %1.</source>
        <translation>依輸出計算的電量：%1。</translation>
    </message>
    <message>
        <source>Heatwork as planned: %1. As fired: %2.</source>
        <translation>計畫的熱功：%1。實際燒製：%2。</translation>
    </message>
    <message>
        <source>The record does not cover the whole firing.</source>
        <translation>記錄未涵蓋整次燒製。</translation>
    </message>
    <message>
        <source>Reading the history</source>
        <translation>正在讀取歷史資料</translation>
    </message>
    <message>
        <source>Step %1 is a soak. Its time goes into reaching %2 %3, so the load may get no soak at all.</source>
        <translation>步驟 %1 是恆溫。其時間會用於到達 %2 %3，因此工件可能完全得不到恆溫。</translation>
    </message>
    <message>
        <source>A firing shows less power than was learned, by</source>
        <translation>燒製顯示的功率比學習值低</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet.</source>
        <translation>尚無任何記錄。</translation>
    </message>
    <message>
        <source>Energy and cones</source>
        <translation>電量與測溫錐</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Rated &amp;power, kW</source>
        <translation>額定功率，kW(&amp;P)</translation>
    </message>
    <message>
        <source>P&amp;rice of a kWh</source>
        <translation>每 kWh 的價格(&amp;R)</translation>
    </message>
    <message>
        <source>C&amp;urrency</source>
        <translation>貨幣(&amp;U)</translation>
    </message>
    <message>
        <source>Show the heatwork as an estimated &amp;cone</source>
        <translation>以估計的測溫錐號顯示熱功(&amp;C)</translation>
    </message>
    <message>
        <source>Its output moves a &amp;valve, so it is not to be learned</source>
        <translation>其輸出驅動閥門，因此不學習(&amp;V)</translation>
    </message>
    <message>
        <source>Energy is the rated power times the output, and is not measured. No register tells of a valve drive.</source>
        <translation>電量是額定功率乘以輸出，並非實測。沒有任何暫存器能表明是否為閥門驅動。</translation>
    </message>
    <message>
        <source>Output set by hand</source>
        <translation>手動設定輸出</translation>
    </message>
    <message>
        <source>With no waiting, it would finish</source>
        <translation>若不等待，將結束於</translation>
    </message>
    <message>
        <source>By the learned furnace, PV will never come within the wait band in step %1.</source>
        <translation>依學習到的爐子，PV 在步驟 %1 永遠不會進入等待區。</translation>
    </message>
    <message>
        <source>The finishing time allows %1 more of waiting for PV, by the learned furnace.</source>
        <translation>依學習到的爐子，結束時間已計入還需等待 PV 的 %1。</translation>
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
        <translation>運行 %1，%2 倍速</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>估計值</translation>
    </message>
    <message>
        <source>predicted PV</source>
        <translation>預測的 PV</translation>
    </message>
    <message>
        <source>predicted PV, not to be trusted</source>
        <translation>預測的 PV，不可信</translation>
    </message>
    <message>
        <source>cannot follow</source>
        <translation>無法跟隨</translation>
    </message>
    <message>
        <source>Finished at %1</source>
        <translation>已於 %1 結束</translation>
    </message>
    <message>
        <source>Stopped early, at %1</source>
        <translation>已於 %1 提前停止</translation>
    </message>
    <message>
        <source>The history does not show how the controller is tuned, so the prediction takes it to be tuned as advised.</source>
        <translation>歷史資料無法顯示控制器的 PID，因此預測假定它已按建議設定。</translation>
    </message>
    <message>
        <source>The column %1 is not in %.</source>
        <translation>欄位 %1 的單位不是 %。</translation>
    </message>
    <message>
        <source>Cells that are no number were left out: %1, the first in line %2.</source>
        <translation>已略過不是數字的儲存格：%1 個，第一個在第 %2 行。</translation>
    </message>
    <message>
        <source>With its waiting for PV, the run is expected to last %1.</source>
        <translation>計入等待 PV 的時間，預計本次運行歷時 %1。</translation>
    </message>
    <message>
        <source>Sign in with --user NAME.</source>
        <translation>請用 --user NAME 登入。</translation>
    </message>
    <message>
        <source>Standard input has no line for: %1</source>
        <translation>標準輸入中沒有對應的一行：%1</translation>
    </message>
    <message>
        <source>Let it start heating by itself then?</source>
        <translation>屆時讓它自行開始加熱？</translation>
    </message>
    <message>
        <source>&quot;plans cancel&quot; or a stop cancels that.</source>
        <translation>「plans cancel」或停止指令可將其取消。</translation>
    </message>
    <message>
        <source>Where users are set up:
  --user NAME              Sign in. The password is RAMPSOAK_PASSWORD, or else is asked for.
</source>
        <translation>已設定使用者時：
  --user NAME              登入。密碼取自 RAMPSOAK_PASSWORD，否則會詢問。
</translation>
    </message>
    <message>
        <source>Give --at or --finish-by, not both.</source>
        <translation>請提供 --at 或 --finish-by，不可兩者並用。</translation>
    </message>
    <message>
        <source>planned by %1</source>
        <translation>由 %1 預約</translation>
    </message>
    <message>
        <source>No start is planned.</source>
        <translation>沒有預約啟動。</translation>
    </message>
    <message>
        <source>Give --station, or --all.</source>
        <translation>請提供 --station 或 --all。</translation>
    </message>
    <message>
        <source>&quot;plans&quot; lists them.</source>
        <translation>「plans」會列出它們。</translation>
    </message>
    <message>
        <source>Its start is no longer pending, and may have been made.</source>
        <translation>其啟動已不在等待中，可能已經執行。</translation>
    </message>
    <message>
        <source>%1: the start planned for %2 is cancelled.</source>
        <translation>%1：預約於 %2 的啟動已取消。</translation>
    </message>
    <message>
        <source>Nothing was given.</source>
        <translation>沒有輸入任何內容。</translation>
    </message>
    <message>
        <source>To remove a secret, add --forget.</source>
        <translation>要移除機密，請加上 --forget。</translation>
    </message>
    <message>
        <source>The settings of the alerts were changed.</source>
        <translation>通知的設定已變更。</translation>
    </message>
    <message>
        <source>(saved)</source>
        <translation>（已儲存）</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>（無）</translation>
    </message>
    <message>
        <source>Neither email nor a webhook nor a heartbeat is turned on.</source>
        <translation>電子郵件、Webhook 與心跳都未開啟。</translation>
    </message>
    <message>
        <source>No engine records into %1, so nothing is sent until one does.</source>
        <translation>沒有引擎在記錄到 %1，因此在有引擎之前不會傳送任何內容。</translation>
    </message>
    <message>
        <source>Each server took the test. Check that it arrives.</source>
        <translation>各伺服器都已接受測試。請確認是否收到。</translation>
    </message>
    <message>
        <source>The status page has a new link.</source>
        <translation>狀態頁有了新的連結。</translation>
    </message>
    <message>
        <source>The settings of the status page were changed.</source>
        <translation>狀態頁的設定已變更。</translation>
    </message>
    <message>
        <source>No engine records into %1, so the page is not served until one does.</source>
        <translation>沒有引擎在記錄到 %1，因此在有引擎之前不會提供狀態頁。</translation>
    </message>
    <message>
        <source>The planned start is cancelled.</source>
        <translation>預約啟動已取消。</translation>
    </message>
    <message>
        <source>No users are set up in %1.</source>
        <translation>%1 中沒有設定使用者。</translation>
    </message>
    <message>
        <source>Leave out --user, or give --data-dir.</source>
        <translation>請省略 --user，或提供 --data-dir。</translation>
    </message>
    <message>
        <source>Password of %1:</source>
        <translation>%1 的密碼：</translation>
    </message>
    <message>
        <source>Expected viewer, operator or engineer, not %1.</source>
        <translation>應為 viewer、operator 或 engineer，而不是 %1。</translation>
    </message>
    <message>
        <source>New password of %1:</source>
        <translation>%1 的新密碼：</translation>
    </message>
    <message>
        <source>Once more:</source>
        <translation>再輸入一次：</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>兩次輸入的密碼不同。</translation>
    </message>
    <message>
        <source>Remove all users, so that everybody may do everything?</source>
        <translation>移除所有使用者，讓任何人都能做任何事？</translation>
    </message>
    <message>
        <source>The first user must be an engineer, who can then add the others.</source>
        <translation>第一位使用者必須是工程師，之後由其新增其他人。</translation>
    </message>
    <message>
        <source>Somebody else has changed the users meanwhile.</source>
        <translation>這段期間已有別人變更了使用者。</translation>
    </message>
    <message>
        <source>No users are set up, so everybody may do everything.</source>
        <translation>沒有設定使用者，因此任何人都能做任何事。</translation>
    </message>
    <message>
        <source>From now on, whoever is not signed in can only watch and stop. Commands sign in with --user.</source>
        <translation>從現在起，未登入的人只能查看與停止。指令用 --user 登入。</translation>
    </message>
    <message>
        <source>Until that is mended, nobody can sign in.</source>
        <translation>在修復之前，沒有人能登入。</translation>
    </message>
    <message>
        <source>Too many others are signing in.</source>
        <translation>同時登入的人太多。</translation>
    </message>
    <message>
        <source>There is no user of that name.</source>
        <translation>沒有這個名稱的使用者。</translation>
    </message>
    <message>
        <source>The password of %1 was wrong %2 times in a row.</source>
        <translation>%1 的密碼已連續錯誤 %2 次。</translation>
    </message>
    <message>
        <source>Try again in %1 s.</source>
        <translation>請在 %1 秒後再試。</translation>
    </message>
    <message>
        <source>That is not the password of %1.</source>
        <translation>這不是 %1 的密碼。</translation>
    </message>
    <message>
        <source>There is too little memory to hash the password.</source>
        <translation>記憶體不足，無法計算密碼的雜湊值。</translation>
    </message>
    <message>
        <source>A password has from %1 to %2 characters.</source>
        <translation>密碼長度為 %1 至 %2 個字元。</translation>
    </message>
    <message>
        <source>The idle time is from 0 to %1 minutes.</source>
        <translation>閒置時間為 0 至 %1 分鐘。</translation>
    </message>
    <message>
        <source>One of the users must be an engineer, or nobody could change them.</source>
        <translation>使用者中必須有一位工程師，否則沒有人能變更使用者。</translation>
    </message>
    <message>
        <source>There is no user %1.</source>
        <translation>沒有使用者 %1。</translation>
    </message>
    <message>
        <source>An idle window signs its user out after %1 min.</source>
        <translation>視窗閒置 %1 分鐘後會讓使用者登出。</translation>
    </message>
    <message>
        <source>An idle window stays signed in.</source>
        <translation>視窗閒置時保持登入。</translation>
    </message>
    <message>
        <source>A name has from 1 to %1 printable characters.</source>
        <translation>名稱為 1 至 %1 個可顯示的字元。</translation>
    </message>
    <message>
        <source>There is a user %1 already.</source>
        <translation>已有使用者 %1。</translation>
    </message>
    <message>
        <source>There can be at most %1 users.</source>
        <translation>最多只能有 %1 位使用者。</translation>
    </message>
    <message>
        <source>%1 may now sign in as %2.</source>
        <translation>%1 現在可以用%2身分登入。</translation>
    </message>
    <message>
        <source>%1 has a new password.</source>
        <translation>%1 有了新密碼。</translation>
    </message>
    <message>
        <source>%1 can no longer sign in.</source>
        <translation>%1 不能再登入。</translation>
    </message>
    <message>
        <source>The settings of the alerts cannot be used. %1</source>
        <translation>通知的設定無法使用。%1</translation>
    </message>
    <message>
        <source>Its certificate could not be made. Try it on the Runs page.</source>
        <translation>無法產生其證明書。請到運行記錄頁再試。</translation>
    </message>
    <message>
        <source>Alerts cannot be sent by email. They wait, and are tried again.</source>
        <translation>無法用電子郵件傳送通知。通知會保留並重試。</translation>
    </message>
    <message>
        <source>Alerts cannot be sent to the webhook. They wait, and are tried again.</source>
        <translation>無法向 Webhook 傳送通知。通知會保留並重試。</translation>
    </message>
    <message>
        <source>The heartbeat cannot be sent, so its monitor will take this PC for dead.</source>
        <translation>無法傳送心跳，因此監控服務會認為這台電腦已停機。</translation>
    </message>
    <message>
        <source>Not acknowledged: %1</source>
        <translation>尚未確認：%1</translation>
    </message>
    <message>
        <source>This is repeated every %1 min until it is acknowledged at the PC.</source>
        <translation>此通知每 %1 分鐘重複一次，直到有人在電腦上確認。</translation>
    </message>
    <message>
        <source>Over by now: %1</source>
        <translation>現已解除：%1</translation>
    </message>
    <message>
        <source>%1 alarms. %2</source>
        <translation>%1 個報警。%2</translation>
    </message>
    <message>
        <source>Acknowledged by %1.</source>
        <translation>已由 %1 確認。</translation>
    </message>
    <message>
        <source>And %1 more, which the Alarms page lists.</source>
        <translation>另有 %1 個，列於報警頁。</translation>
    </message>
    <message>
        <source>%1 is cool enough to open</source>
        <translation>%1 已冷卻到可以開爐</translation>
    </message>
    <message>
        <source>At %1, after run %2, the heat is off and PV is %3 %5, where the limit is %4 %5.</source>
        <translation>%1，運行 %2 之後：加熱已關閉，PV 為 %3 %5，限值為 %4 %5。</translation>
    </message>
    <message>
        <source>That is the sensor&apos;s temperature. The load may be hotter.</source>
        <translation>這是感測器的溫度。工件可能更熱。</translation>
    </message>
    <message>
        <source>%1 has finished: %2</source>
        <translation>%1 已完成：%2</translation>
    </message>
    <message>
        <source>%1 is no longer running (%2): %3</source>
        <translation>%1 已不在運行（%2）：%3</translation>
    </message>
    <message>
        <source>Run %1 was last seen at %2, after %3.</source>
        <translation>運行 %1 最後一次見於 %2，歷時 %3。</translation>
    </message>
    <message>
        <source>Run %1 ended at %2, after %3.</source>
        <translation>運行 %1 結束於 %2，歷時 %3。</translation>
    </message>
    <message>
        <source>The heat stays on at the last SV (END 1).</source>
        <translation>加熱仍保持在最後的 SV（END 1）。</translation>
    </message>
    <message>
        <source>Run %1 has ended</source>
        <translation>運行 %1 已結束</translation>
    </message>
    <message>
        <source>Simulated: %1</source>
        <translation>模擬：%1</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted (%2).</source>
        <translation>%1 的憑證不受信任（%2）。</translation>
    </message>
    <message>
        <source>No encrypted connection to %1 came about.</source>
        <translation>未能與 %1 建立加密連線。</translation>
    </message>
    <message>
        <source>Check the port, and the kind of encryption.</source>
        <translation>請檢查連接埠與加密方式。</translation>
    </message>
    <message>
        <source>Check the user and the password, or the token.</source>
        <translation>請檢查使用者與密碼，或權杖。</translation>
    </message>
    <message>
        <source>%1 cannot be reached (%2).</source>
        <translation>無法連線到 %1（%2）。</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>電子郵件</translation>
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
        <translation>伺服器未接受其證明書；證明書在運行記錄頁。</translation>
    </message>
    <message>
        <source>Test of the alerts</source>
        <translation>通知測試</translation>
    </message>
    <message>
        <source>This is a test. Alerts from Rampsoak will come this way.</source>
        <translation>這是測試。Rampsoak 的通知會經由此途徑送達。</translation>
    </message>
    <message>
        <source>The server took the test.</source>
        <translation>伺服器已接受測試。</translation>
    </message>
    <message>
        <source>%1 is not the name of a mail server.</source>
        <translation>%1 不是郵件伺服器的名稱。</translation>
    </message>
    <message>
        <source>Write it like smtp.example.com, with no port.</source>
        <translation>請寫成 smtp.example.com 的形式，不含連接埠。</translation>
    </message>
    <message>
        <source>Email needs from 1 to %1 recipients.</source>
        <translation>電子郵件需要 1 至 %1 位收件者。</translation>
    </message>
    <message>
        <source>Email needs a sender&apos;s address.</source>
        <translation>電子郵件需要寄件者位址。</translation>
    </message>
    <message>
        <source>%1 is not an email address.</source>
        <translation>%1 不是電子郵件位址。</translation>
    </message>
    <message>
        <source>Write it like shop@example.com, with no name.</source>
        <translation>請寫成 shop@example.com 的形式，不含姓名。</translation>
    </message>
    <message>
        <source>The mail password is never sent over the network unencrypted.</source>
        <translation>郵件密碼絕不會未經加密就在網路上傳送。</translation>
    </message>
    <message>
        <source>Choose STARTTLS or TLS, or leave out the user.</source>
        <translation>請選擇 STARTTLS 或 TLS，或不填使用者。</translation>
    </message>
    <message>
        <source>The secrets are: %1.</source>
        <translation>機密有：%1。</translation>
    </message>
    <message>
        <source>%1 must be one line of at most %2 characters.</source>
        <translation>%1 必須是一行，最多 %2 個字元。</translation>
    </message>
    <message>
        <source>%1 must be an address that begins with https:// or http://.</source>
        <translation>%1 必須是以 https:// 或 http:// 開頭的位址。</translation>
    </message>
    <message>
        <source>%1 is a secret, and other users can see a command&apos;s arguments.</source>
        <translation>%1 是機密，而其他使用者看得到指令的引數。</translation>
    </message>
    <message>
        <source>Give it with &quot;alerts secret %1&quot;.</source>
        <translation>請用「alerts secret %1」提供。</translation>
    </message>
    <message>
        <source>The webhook needs its address first, the secret webhook.url.</source>
        <translation>Webhook 需要先有位址，即機密 webhook.url。</translation>
    </message>
    <message>
        <source>The heartbeat needs its address first, the secret heartbeat.url.</source>
        <translation>心跳需要先有位址，即機密 heartbeat.url。</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>無法讀取 %1。</translation>
    </message>
    <message>
        <source>Check who may read it, or delete it and give the secrets again.</source>
        <translation>請檢查其讀取權限，或將它刪除後重新提供機密。</translation>
    </message>
    <message>
        <source>viewer</source>
        <translation>查看者</translation>
    </message>
    <message>
        <source>operator</source>
        <translation>操作員</translation>
    </message>
    <message>
        <source>engineer</source>
        <translation>工程師</translation>
    </message>
    <message>
        <source>Only an engineer may do that.</source>
        <translation>只有工程師可以這麼做。</translation>
    </message>
    <message>
        <source>Only an operator or an engineer may do that.</source>
        <translation>只有操作員或工程師可以這麼做。</translation>
    </message>
    <message>
        <source>Nobody is signed in.</source>
        <translation>目前沒有人登入。</translation>
    </message>
    <message>
        <source>%1 is signed in as %2.</source>
        <translation>%1 以%2身分登入中。</translation>
    </message>
    <message>
        <source>%1 has no time of day.</source>
        <translation>%1 沒有時刻。</translation>
    </message>
    <message>
        <source>There is no setting %1.</source>
        <translation>沒有設定 %1。</translation>
    </message>
    <message>
        <source>%1 needs a value, as in %1=…</source>
        <translation>%1 需要一個值，例如 %1=…</translation>
    </message>
    <message>
        <source>A sign-in failed. %1</source>
        <translation>有一次登入失敗。%1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>A start is planned for: %1.</source>
        <translation>已預約啟動：%1。</translation>
    </message>
    <message>
        <source>An operator may fire only a recipe that is saved in %1, just as it is there.</source>
        <translation>操作員只能原樣燒製儲存在 %1 中的配方。</translation>
    </message>
    <message>
        <source>planned start fails</source>
        <translation>預約啟動失敗</translation>
    </message>
    <message>
        <source>%1 (signed in: %2)</source>
        <translation>%1（登入者：%2）</translation>
    </message>
    <message>
        <source>This cancels the start that %1 has planned for %2.</source>
        <translation>這會取消 %1 預約於 %2 的啟動。</translation>
    </message>
    <message>
        <source>It will start %1 by itself at %2, as planned by %3.</source>
        <translation>它將於 %2 自行啟動%1，由 %3 預約。</translation>
    </message>
    <message>
        <source>its program</source>
        <translation>其程序</translation>
    </message>
    <message>
        <source>Expected at least one.</source>
        <translation>至少應有一個。</translation>
    </message>
    <message>
        <source>The planned start is not cancelled, as %1 cannot be removed.</source>
        <translation>無法移除 %1，因此預約啟動未取消。</translation>
    </message>
    <message>
        <source>The planned start is being made just now.</source>
        <translation>預約啟動此刻正在執行。</translation>
    </message>
    <message>
        <source>Stop the program.</source>
        <translation>請停止程序。</translation>
    </message>
    <message>
        <source>%1 cannot be renamed.</source>
        <translation>無法重新命名 %1。</translation>
    </message>
    <message>
        <source>The planned start is cancelled, as the station was removed.</source>
        <translation>站點已移除，因此預約啟動已取消。</translation>
    </message>
    <message>
        <source>The engine ended just as it was making the planned start, and does not try again. Check whether the program is running.</source>
        <translation>引擎恰在執行預約啟動時結束，且不會重試。請檢查程序是否在運行。</translation>
    </message>
    <message>
        <source>%1 has cancelled the planned start.</source>
        <translation>%1 已取消預約啟動。</translation>
    </message>
    <message>
        <source>A planned start cannot be read, and is not made. %1</source>
        <translation>有一項預約啟動無法讀取，不會執行。%1</translation>
    </message>
    <message>
        <source>Its time was missed by %1, and at most %2 is allowed.</source>
        <translation>已錯過其時間 %1，而最多只允許 %2。</translation>
    </message>
    <message>
        <source>In alarm: %1.</source>
        <translation>報警中：%1。</translation>
    </message>
    <message>
        <source>The station has changed: %1.</source>
        <translation>站點已有變動：%1。</translation>
    </message>
    <message>
        <source>A command has started or stopped the station since.</source>
        <translation>之後曾有指令啟動或停止該站。</translation>
    </message>
    <message>
        <source>it is another model</source>
        <translation>機型已不同</translation>
    </message>
    <message>
        <source>it now works in %1</source>
        <translation>現在使用 %1</translation>
    </message>
    <message>
        <source>its register map is another</source>
        <translation>其暫存器位址表已不同</translation>
    </message>
    <message>
        <source>Somebody else has started a program.</source>
        <translation>已有別人啟動了程序。</translation>
    </message>
    <message>
        <source>its time unit is another</source>
        <translation>其時間單位已不同</translation>
    </message>
    <message>
        <source>Monitor only is on.</source>
        <translation>僅監看已開啟。</translation>
    </message>
    <message>
        <source>The station is offline.</source>
        <translation>站點離線。</translation>
    </message>
    <message>
        <source>The start that %1 planned was made.</source>
        <translation>已執行 %1 預約的啟動。</translation>
    </message>
    <message>
        <source>The start planned for %1 failed, and is not tried again. %2</source>
        <translation>預約於 %1 的啟動失敗，且不會重試。%2</translation>
    </message>
    <message>
        <source>The start that %1 planned for %2 was not made, and will not be. %3</source>
        <translation>%1 預約於 %2 的啟動未執行，也不會再執行。%3</translation>
    </message>
    <message>
        <source>The end is by the recipe&apos;s own times, from a cold furnace.</source>
        <translation>結束時間依配方本身的時間、從冷爐算起。</translation>
    </message>
    <message>
        <source>A soak that waits for PV makes the end later, and no learned furnace can be trusted to say by how much.</source>
        <translation>等待 PV 的恆溫會使結束延後，而且沒有可信的已學習爐子能說明延後多久。</translation>
    </message>
    <message>
        <source>The end is by the learned furnace, from cold, with any waiting for PV.</source>
        <translation>結束時間依已學習的爐子、從冷爐算起，含等待 PV 的時間。</translation>
    </message>
    <message>
        <source>%1 is past.</source>
        <translation>%1 已經過去。</translation>
    </message>
    <message>
        <source>%1 is more than %2 days ahead.</source>
        <translation>%1 距今超過 %2 天。</translation>
    </message>
    <message>
        <source>No engine is running on this line to make the start, so nothing was written.</source>
        <translation>這條線路上沒有引擎可執行啟動，因此未寫入任何內容。</translation>
    </message>
    <message>
        <source>Open the window, or start &quot;record&quot; or the service.</source>
        <translation>請開啟視窗，或啟動「record」或服務。</translation>
    </message>
    <message>
        <source>The engine would not make the start, as it does not record this station or is set to monitor only. Nothing was written.</source>
        <translation>引擎沒有記錄此站，或已設為僅監看，因此不會執行啟動。未寫入任何內容。</translation>
    </message>
    <message>
        <source>It cannot finish by %1. Started now, it would finish at %2.</source>
        <translation>無法在 %1 前完成。現在啟動，會在 %2 完成。</translation>
    </message>
    <message>
        <source>It starts at %1, and its program ends at about %2.</source>
        <translation>將於 %1 啟動，程序約於 %2 結束。</translation>
    </message>
    <message>
        <source>This controller&apos;s own alarms cannot be read, so they will not hold the start back.</source>
        <translation>此控制器本身的報警無法讀取，因此不會阻止啟動。</translation>
    </message>
    <message>
        <source>The recipe is downloaded into %1, but no start is planned.</source>
        <translation>配方已下載到%1，但沒有預約啟動。</translation>
    </message>
    <message>
        <source>A start is planned for it, which is not made if this changes its program.</source>
        <translation>此站已預約啟動；若這改變了它的程序，該啟動就不會執行。</translation>
    </message>
    <message>
        <source>This cancels the start that is planned for it.</source>
        <translation>這會取消此站的預約啟動。</translation>
    </message>
    <message>
        <source>Furnaces</source>
        <translation>爐子</translation>
    </message>
    <message>
        <source>Up to date at %1</source>
        <translation>更新於 %1</translation>
    </message>
    <message>
        <source>No contact with the PC since %1. All that is shown here is old.</source>
        <translation>自 %1 起與電腦失去聯繫。此處顯示的都是舊資料。</translation>
    </message>
    <message>
        <source>This link has been replaced. All that is shown here is old.</source>
        <translation>此連結已被更換。此處顯示的都是舊資料。</translation>
    </message>
    <message>
        <source>Old reading</source>
        <translation>舊讀數</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>This page can only read. Its times are those of the PC.</source>
        <translation>此頁面只能查看。時間以該電腦為準。</translation>
    </message>
    <message>
        <source>Last firing: %1</source>
        <translation>上次燒製：%1</translation>
    </message>
    <message>
        <source>Its own alarms cannot be read.</source>
        <translation>其本身的報警無法讀取。</translation>
    </message>
    <message>
        <source>The alarms cannot be read from the history.</source>
        <translation>無法從歷史資料讀取報警。</translation>
    </message>
    <message>
        <source>Expected localhost, all, or an IP address of this computer.</source>
        <translation>應為 localhost、all 或這台電腦的 IP 位址。</translation>
    </message>
    <message>
        <source>Expected the name or the address of this computer, with no port.</source>
        <translation>應為這台電腦的名稱或位址，不含連接埠。</translation>
    </message>
    <message>
        <source>TLS needs both a certificate and its key.</source>
        <translation>TLS 需要憑證及其金鑰。</translation>
    </message>
    <message>
        <source>This computer&apos;s Qt has no TLS.</source>
        <translation>這台電腦的 Qt 沒有 TLS。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 中沒有 PEM 格式的憑證。</translation>
    </message>
    <message>
        <source>%1 holds no key for that certificate, in PEM form and with no password.</source>
        <translation>%1 中沒有該憑證的 PEM 格式且無密碼的金鑰。</translation>
    </message>
    <message>
        <source>It listens on this computer only, so a phone cannot reach it.</source>
        <translation>它只在這台電腦上監聽，因此手機無法連線。</translation>
    </message>
    <message>
        <source>Anybody on the network who has the link can read it.</source>
        <translation>網路上任何持有連結的人都能查看。</translation>
    </message>
    <message>
        <source>Without TLS, others on the network can read the link and the page on their way, and alter what the phone shows.</source>
        <translation>沒有 TLS 時，網路上的其他人可以在傳輸途中讀取連結與頁面，並竄改手機顯示的內容。</translation>
    </message>
    <message>
        <source>%1 has no sound token.</source>
        <translation>%1 沒有有效的權杖。</translation>
    </message>
    <message>
        <source>The status page is not served. %1</source>
        <translation>狀態頁未提供服務。%1</translation>
    </message>
    <message>
        <source>It cannot listen on port %1 of %2: %3.</source>
        <translation>無法在 %2 的連接埠 %1 上監聽：%3。</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>登入</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>密碼(&amp;P)</translation>
    </message>
    <message>
        <source>New &amp;password</source>
        <translation>新密碼(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Once more</source>
        <translation>再輸入一次(&amp;O)</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>使用者</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>新增(&amp;A)…</translation>
    </message>
    <message>
        <source>never</source>
        <translation>永不</translation>
    </message>
    <message>
        <source>&amp;Sign an idle window out after</source>
        <translation>視窗閒置多久後登出(&amp;S)</translation>
    </message>
    <message>
        <source>A viewer watches. An operator runs saved recipes, holds, extends and acknowledges. An engineer edits recipes and parameters, restores, and sets things up. Anybody can stop a firing.</source>
        <translation>查看者只能查看。操作員可運行已儲存的配方、暫停、延長與確認報警。工程師可編輯配方與參數、還原及進行設定。任何人都能停止燒製。</translation>
    </message>
    <message>
        <source>This does not guard the controllers&apos; own panels, or against anybody who can open the port or change the data folder.</source>
        <translation>這無法防護控制器本身的面板，也防不了能開啟連接埠或更改資料夾的人。</translation>
    </message>
    <message>
        <source>Add a user</source>
        <translation>新增使用者</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>層級(&amp;L)</translation>
    </message>
    <message>
        <source>The password of %1</source>
        <translation>%1 的密碼</translation>
    </message>
    <message>
        <source>New &amp;password…</source>
        <translation>新密碼(&amp;P)…</translation>
    </message>
    <message>
        <source>The users are saved.</source>
        <translation>使用者已儲存。</translation>
    </message>
    <message>
        <source>O&amp;ld password</source>
        <translation>舊密碼(&amp;L)</translation>
    </message>
    <message>
        <source>starts by itself %1</source>
        <translation>%1 自行啟動</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>What is sent</source>
        <translation>傳送內容</translation>
    </message>
    <message>
        <source>The engine sends them, also with no window open. Passwords and addresses of webhooks are kept apart in the data folder, and are never shown again.</source>
        <translation>通知由引擎傳送，沒有開啟視窗時也一樣。密碼與 Webhook 位址另存於資料夾中，不會再顯示。</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>已儲存</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>報警(&amp;A)</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Medium and high</source>
        <translation>中與高</translation>
    </message>
    <message>
        <source>High only</source>
        <translation>僅高</translation>
    </message>
    <message>
        <source>None</source>
        <translation>無</translation>
    </message>
    <message>
        <source>&amp;Repeat a high alarm until it is acknowledged, every</source>
        <translation>高優先級報警在確認前的重複間隔(&amp;R)</translation>
    </message>
    <message>
        <source>A run has &amp;ended</source>
        <translation>運行已結束(&amp;E)</translation>
    </message>
    <message>
        <source>with its &amp;certificate</source>
        <translation>附上證明書(&amp;C)</translation>
    </message>
    <message>
        <source>It is cool enough to &amp;open, at</source>
        <translation>已冷卻到可以開爐，溫度為(&amp;O)</translation>
    </message>
    <message>
        <source>A recipe that ends with free cooling has its own temperature for that.</source>
        <translation>以自然冷卻結尾的配方使用它自己的溫度。</translation>
    </message>
    <message>
        <source>Also for the &amp;demo plant</source>
        <translation>也包括示範廠區(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Name of this PC</source>
        <translation>這台電腦的名稱(&amp;N)</translation>
    </message>
    <message>
        <source>the system&apos;s</source>
        <translation>系統的</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>憑證 (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Authority for &amp;TLS</source>
        <translation>TLS 憑證機構(&amp;T)</translation>
    </message>
    <message>
        <source>Send by &amp;email</source>
        <translation>用電子郵件傳送(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>收件者(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>寄件者(&amp;F)</translation>
    </message>
    <message>
        <source>Mail se&amp;rver</source>
        <translation>郵件伺服器(&amp;R)</translation>
    </message>
    <message>
        <source>En&amp;cryption</source>
        <translation>加密(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>連接埠(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>使用者(&amp;U)</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>密碼(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Form</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Slack, Mattermost and their like</source>
        <translation>Slack、Mattermost 及同類服務</translation>
    </message>
    <message>
        <source>JSON, for your own program</source>
        <translation>JSON，供您自己的軟體使用</translation>
    </message>
    <message>
        <source>&amp;Token</source>
        <translation>權杖(&amp;T)</translation>
    </message>
    <message>
        <source>A PC that has died can send no alert. So the engine can call an address at a monitoring service, which tells you when the calls stop.</source>
        <translation>已停機的電腦無法傳送通知。因此引擎可以定時呼叫監控服務的位址，呼叫中斷時該服務就會通知您。</translation>
    </message>
    <message>
        <source>&amp;Call it every</source>
        <translation>呼叫間隔(&amp;C)</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>傳送中…</translation>
    </message>
    <message>
        <source>Save and &amp;send a test</source>
        <translation>儲存並傳送測試(&amp;S)</translation>
    </message>
    <message>
        <source>Turned on: %1.</source>
        <translation>已開啟：%1。</translation>
    </message>
    <message>
        <source>Status page for a phone</source>
        <translation>手機狀態頁</translation>
    </message>
    <message>
        <source>this computer&apos;s address</source>
        <translation>這台電腦的位址</translation>
    </message>
    <message>
        <source>none, for no TLS</source>
        <translation>留空則不用 TLS</translation>
    </message>
    <message>
        <source>Keys (*.pem *.key)</source>
        <translation>金鑰 (*.pem *.key)</translation>
    </message>
    <message>
        <source>The link</source>
        <translation>連結</translation>
    </message>
    <message>
        <source>The engine serves it, also with no window open. It can only read: nobody can write to a controller or acknowledge an alarm through it.</source>
        <translation>此頁面由引擎提供，沒有開啟視窗時也一樣。它只能查看：沒有人能透過它寫入控制器或確認報警。</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>僅這台電腦</translation>
    </message>
    <message>
        <source>Every network of this computer</source>
        <translation>這台電腦的所有網路</translation>
    </message>
    <message>
        <source>&amp;Listen on</source>
        <translation>監聽範圍(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Name in the link</source>
        <translation>連結中的名稱(&amp;N)</translation>
    </message>
    <message>
        <source>TLS &amp;certificate</source>
        <translation>TLS 憑證(&amp;C)</translation>
    </message>
    <message>
        <source>Its &amp;key</source>
        <translation>其金鑰(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>套用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace the link</source>
        <translation>更換連結(&amp;R)</translation>
    </message>
    <message>
        <source>The old link stops working, on every phone.</source>
        <translation>舊連結會在所有手機上失效。</translation>
    </message>
    <message>
        <source>Turn the page on and press Apply, to get its link.</source>
        <translation>開啟頁面並按「套用」，即可取得連結。</translation>
    </message>
    <message>
        <source>&amp;Serve the page</source>
        <translation>提供此頁面(&amp;S)</translation>
    </message>
    <message>
        <source>The furnace will heat by itself, with nobody there.</source>
        <translation>爐子將在無人在場時自行加熱。</translation>
    </message>
    <message>
        <source>Plan the start</source>
        <translation>預約啟動</translation>
    </message>
    <message>
        <source>Start %1 later</source>
        <translation>稍後啟動 %1</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>&amp;Start at</source>
        <translation>啟動於(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Finish by</source>
        <translation>完成於(&amp;F)</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>The engine must be running then, with the computer awake. It starts nothing if the station has changed, is offline or is in alarm, or if it is more than %1 min late.</source>
        <translation>屆時引擎必須在運行，電腦也不可休眠。若站點有變動、離線或報警中，或已遲了 %1 分鐘以上，就不會啟動。</translation>
    </message>
    <message>
        <source>Write the time like 05:30 or 22:00.</source>
        <translation>請將時間寫成 05:30 或 22:00 的形式。</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>%1 後</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選擇…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>Access level</source>
        <translation>權限層級</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>計畫曲線</translation>
    </message>
    <message>
        <source>No engine is running on its line.</source>
        <translation>它的線路上沒有引擎在執行。</translation>
    </message>
    <message>
        <source>%1 is cool, but will heat by itself at %2</source>
        <translation>%1 已冷卻，但將於 %2 自行加熱</translation>
    </message>
    <message>
        <source>Write it like 05:30, 22:00 or &quot;2027-01-31 05:30&quot;.</source>
        <translation>請寫成 05:30、22:00 或 &quot;2027-01-31 05:30&quot;。</translation>
    </message>
    <message>
        <source>%1 has turned &quot;Monitor only&quot; on.</source>
        <translation>%1 已開啟「僅監看」。</translation>
    </message>
    <message>
        <source>%1 has turned &quot;Monitor only&quot; off.</source>
        <translation>%1 已關閉「僅監看」。</translation>
    </message>
    <message>
        <source>%1 has stopped the engine.</source>
        <translation>%1 已停止引擎。</translation>
    </message>
    <message>
        <source>stopped from the PC</source>
        <translation>已從電腦停止</translation>
    </message>
    <message>
        <source>An engineer can save it there.</source>
        <translation>工程師可以把它儲存到那裡。</translation>
    </message>
    <message>
        <source>It stays planned, but is made only if an engine is running at its time, or within %1 min after it.</source>
        <translation>預約仍然保留，但只有在預約時間或其後 %1 分鐘內有引擎在執行，才會啟動。</translation>
    </message>
    <message>
        <source>In alarm: %1. If that is still so then, nothing is started, unless its priority is low.</source>
        <translation>報警中：%1。若屆時仍是如此，就不會啟動，除非其優先級為低。</translation>
    </message>
    <message>
        <source>If every engineer&apos;s password is lost, delete users.json from the data folder.</source>
        <translation>若所有工程師的密碼都遺失了，請刪除資料夾中的 users.json。</translation>
    </message>
    <message>
        <source>The start is planned.</source>
        <translation>已預約啟動。</translation>
    </message>
    <message>
        <source>A program may still be running. Stop it at the controller&apos;s own panel.</source>
        <translation>程序可能仍在運行。請在控制器本身的面板上停止它。</translation>
    </message>
    <message>
        <source>There are no users any more, so everybody may do everything.</source>
        <translation>已經沒有任何使用者，因此任何人都可以執行所有操作。</translation>
    </message>
    <message>
        <source>The output changes faster than it was logged, so the heat that went in is not known. Log it more often.</source>
        <translation>輸出的變化比記錄更快，因此不知道輸入了多少熱量。請縮短記錄間隔。</translation>
    </message>
    <message>
        <source>The start planned for %1 is blocked. %2 It is still planned: if that has passed by then, the furnace heats by itself.</source>
        <translation>預約於 %1 的啟動目前受阻。%2 預約仍然有效：若屆時已排除，爐子會自行加熱。</translation>
    </message>
    <message>
        <source>may start by itself %1</source>
        <translation>%1 可能自行啟動</translation>
    </message>
    <message>
        <source>The furnace has been seen only rising, or only briefly after that, so its losses are not known. Learn it with its cooling.</source>
        <translation>只觀察過爐子升溫，或升溫後只觀察了很短的時間，因此不知道它的熱損失。請連同冷卻過程一起學習。</translation>
    </message>
    <message>
        <source>The furnace is at %1 now, and is taken to have cooled by then. If it is still warm, the first ramp is shorter. If it is hotter than the whole program, nothing is started.</source>
        <translation>爐子目前為 %1，這裡假設屆時已經冷卻。若屆時仍有餘溫，第一段升溫會縮短。若比整個程序的溫度都高，則不會啟動。</translation>
    </message>
    <message>
        <source>PV is %1, which is hotter than the whole program.</source>
        <translation>PV 為 %1，比整個程序的溫度都高。</translation>
    </message>
    <message>
        <source>%1 has cancelled the planned start. That was at %2, while nothing was recording.</source>
        <translation>%1 已取消預約啟動。取消的時間是 %2，當時沒有在記錄。</translation>
    </message>
    <message>
        <source>That is read from the inferred register: check on the panel that it has stopped.</source>
        <translation>這是從推定的暫存器讀到的：請在面板上確認它已停止。</translation>
    </message>
    <message>
        <source>The register that stops this model is inferred from an unclear manual, and nobody has confirmed it. If it is the wrong one, this sets another setting to 0 and the furnace goes on. The controller&apos;s own panel is the sure way.</source>
        <translation>用來停止此機型的暫存器是依不清楚的說明書推定的，還沒有人確認過。若推定有誤，這會把另一項設定設為 0，而爐子會繼續運行。在控制器本身的面板上停止才是可靠的做法。</translation>
    </message>
    <message>
        <source>Send the stop all the same</source>
        <translation>仍然送出停止指令</translation>
    </message>
    <message>
        <source>PV is expected to run %1 %2 past the soak&apos;s temperature, which is beyond its tolerance and fails the run.</source>
        <translation>預計 PV 會越過恆溫溫度 %1 %2，超出其容差，使本次運行不合格。</translation>
    </message>
    <message>
        <source>on</source>
        <comment>of an alarm</comment>
        <translation>發生中</translation>
    </message>
    <message>
        <source>overdue, perhaps on hold</source>
        <translation>已逾時，可能暫停中</translation>
    </message>
    <message>
        <source>A stop of %1 has failed. %2</source>
        <translation>停止 %1 失敗。%2</translation>
    </message>
    <message>
        <source>This cuts a soak short. The firing will not pass, unless added time or a hold has given the soak its planned length already.</source>
        <translation>這會縮短恆溫。除非加時或暫停已讓恆溫達到原定的長度，否則本次燒製不會合格。</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>模擬資料</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>運行</translation>
    </message>
    <message>
        <source>Perhaps on hold, %2 overdue · %1</source>
        <translation>可能暫停中，已逾時 %2 · %1</translation>
    </message>
    <message>
        <source>It was stopped by %1.</source>
        <translation>由 %1 停止。</translation>
    </message>
    <message>
        <source>PV went to %1, outside %2 to %3.</source>
        <translation>PV 到達 %1，超出 %2 到 %3 的範圍。</translation>
    </message>
    <message>
        <source>PV went to %1, more than %2 %3 from SV at %4.</source>
        <translation>PV 到達 %1，偏離 SV（%4）超過 %2 %3。</translation>
    </message>
    <message>
        <source>PV went to %1, above the high limit of %2 %3.</source>
        <translation>PV 到達 %1，高於上限 %2 %3。</translation>
    </message>
    <message>
        <source>PV went to %1, below the low limit of %2 %3.</source>
        <translation>PV 到達 %1，低於下限 %2 %3。</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>已確認：%1</translation>
    </message>
    <message>
        <source>A stop has failed. %1</source>
        <translation>停止失敗。%1</translation>
    </message>
    <message>
        <source>stop failed</source>
        <translation>停止失敗</translation>
    </message>
    <message>
        <source>The change is now in use by %1.</source>
        <translation>%1已開始使用這項變更。</translation>
    </message>
    <message>
        <source>A stop has failed, so the furnace may still be firing. Stop it again, or at the controller&apos;s own panel. %1 tried at %2.</source>
        <translation>停止失敗，爐子可能仍在燒製。請再停止一次，或在控制器本身的面板上停止。%1 曾於 %2 嘗試停止。</translation>
    </message>
    <message>
        <source>The stop has failed.</source>
        <translation>停止失敗。</translation>
    </message>
    <message>
        <source>Cooled below %1 %2</source>
        <translation>已冷卻至 %1 %2 以下</translation>
    </message>
    <message>
        <source>The log lies outside what was learned, so no heating power is given: it goes from %1 to %2, and the furnace was learned from %3 to %4. Learn it from a firing that covers the log.</source>
        <translation>這份記錄超出已學習的範圍，因此不給出加熱功率：它從 %1 到 %2，而爐子是在 %3 到 %4 之間學習的。請用涵蓋這份記錄的燒製重新學習。</translation>
    </message>
    <message>
        <source>This log raises no alarm.</source>
        <translation>這份記錄不會引發報警。</translation>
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
  ports [list]             序列埠、其轉接器，以及工作區在其上的匯流排。
  ports use PORT           工作區的某條匯流排已改到此連接埠，爐子不變。
  scan [--slow]            找出各站及其機型、波特率與格式。
  status                   PV、SV、MV、模式、程序狀態與報警，每站一行。
  get [NAME…]              讀取參數；未指定名稱時，讀取程序段以外的全部參數。
  set NAME=VALUE…          全部檢查後，寫入有差異的值並讀回。
  traits [--time-unit s|min] [--forget]
                           對控制器已知的資料；確認其時間單位，或全部清除。
  inspect [-o FILE]        以讀取找出控制器與說明書的差異；FILE 供錯誤回報使用。
  trial [--yes]            在一個已停止的站上確定其餘問題，約六分鐘，不加熱。
  trial --undo|--forget    放回中斷的試運行所改的設定，或維持現狀。
  map [list]               推定的暫存器，以及其中哪些已確認。
  map check [NAME=VALUE…]  依真實面板的顯示加以確認；未給值時逐項詢問。
  run RECIPE [--batch TEXT] [--operator TEXT] [--notes TEXT] [--first-segment N|free] [--stop] [--dry-run] [--yes]
                           檢查、下載、驗證、啟動並加上標籤。可使用 program write 的選項。
  program write FILE [--first-segment N|free] [--stop] [--time-unit s|min] [--unit C|F] [--dry-run] [--yes]
                           下載配方並選定它。--unit 是控制器的單位。
                           --dry-run 只顯示從目前 PV 起將如何運行。
  program read [-o FILE]   將選定的組別讀成配方。
  program list             列出所有組別。
  program start|pause|resume|jump N
                           運行控制。
  program extend [MINUTES] 延長運行中的步驟，預設 10 分鐘。
  program skip             離開運行中的步驟，進入下一步驟。
  program stop [--heat-off]
                           停止；--heat-off 還會關閉手動模式或定值控制的加熱。
  program select|delete N  選定或刪除從第 N 段開始的組別。
  recipe check FILE --model M
                           顯示配方的步驟與問題。不需要裝置。
  recipe convert IN OUT [--unit C|F] [--to recipe|csv|tsv|xlsx|kiln]
                           轉換為其他格式或單位。不需要裝置。
  furnace learn [LOG.csv] [-o FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES] [--from T] [--to T]
                           以時間、PV 與輸出的記錄，或站點的歷史資料擬合模型。
  furnace replay FILE LOG.csv
                           以另一份記錄的輸出驅動模型：其誤差與加熱功率。
  furnace predict FILE RECIPE [-o SLOWED] [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off]
                           爐子能否跟隨配方；-o 儲存放慢到可行速度的配方。
  furnace tune FILE        建議 P、I、D。不寫入任何內容。
  furnace show             站點已學習的爐子、其最快速率，以及各次運行的功率。
  furnace rating [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off] [--valve on|off]
                           顯示或設定計算站點電量、費用與測溫錐所用的值。
  backup -o FILE [--note TEXT]
                           將所選的站存入一個檔案。
  backups [list]           列出資料目錄中保留的備份。
  backups timeline         各站在各次備份之間的變更。
  backups schedule [MINUTES|off]
                           顯示或設定工作區的定時備份。
  backups reference [FILE|none]
                           顯示或設定工作區不得偏離的基準備份。
  diff FILE [FILE2] [--from N] [--matrix]
                           將備份與連線中的站或另一份備份比較。
                           有 --from 而無檔案時，與連線中的 N 號站比較。
  restore FILE [--from N] [--dry-run] [--yes] [--stop] [--checklist]
                           還原備份；--from 會將 N 號站複製到所選的站。
                           --checklist 只列出須在新控制器面板上設定的項目。
  restore --undo|--resume|--forget
                           撤銷上次還原；完成或捨棄中斷的還原。
  record [--interval MS] [--duration S] [--alarms RULES]
                           將樣本、報警與運行記入歷史資料；預設每 1000 ms 一次。
                           RULES 例如 pvHigh=1250,pvLow=5，只用於這次記錄。
  engine [list]            這部電腦上正在記錄的引擎：服務、record，或視窗的引擎。
  engine stop [PROCESS] [--yes]
                           結束其中一個。控制器照常運作。
  alarms [list]            正在發生或未確認的報警，最緊急的在前。
  alarms acknowledge [ALARM…] [--all]
                           依編號確認報警，或全部確認。
  alarms replay LOG.csv [--tolerance T] [--learned FILE]
                           一份記錄會引發的報警。讀取方式與 furnace learn 相同。
  alarms rules [NAME=VALUE…]
                           顯示或設定工作區各站的報警規則。
  history export -o FILE.csv [--from T] [--to T] [--decimal point|comma] [--wide] [--every S]
                           匯出樣本。T 的形式如 2026-01-31 或 &quot;2026-01-31 08:00&quot;。
                           --wide 為每個值各設一個欄位，每 S 秒一筆。
  history log [TEXT] [--from T] [--to T]
                           報警、事件、備註與寫入的稽核記錄。
  history keep [DAYS]      顯示或設定歷史資料的保留天數；0 表示永久保留。
  runs [TEXT] [--batch TEXT] [--recipe TEXT] [--from T] [--to T]
                           列出運行記錄，或其中符合條件者。
  label RUN [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           更改運行的標籤。日誌會保留舊的內容。
  letterhead [--company TEXT] [--address TEXT] [--logo FILE]
                           顯示或設定證明書的信頭；--logo none 移除標誌。
  report RUN -o FILE.pdf [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           一次運行的證明書，含判定結果和附錄。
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
                           現在下載，由引擎稍後啟動。T 形如 05:30 或 &quot;2026-01-31 05:30&quot;。
  plans [list]             已預約的啟動。
  plans cancel [--all]     取消 --station 的預約，或全部。停止指令也會取消預約。
  alerts [list]            用電子郵件與 Webhook 傳送什麼，以及送往何處。
  alerts set NAME=VALUE…   加以變更，例如 alarms=high email.host=smtp.example.com
                           webhook=off|ntfy|slack|json|wecom|dingtalk|feishu|line|telegram
  alerts secret email.password|webhook.url|webhook.token|heartbeat.url [--forget]
                           詢問機密，或從標準輸入讀取。
  alerts test              在每個已開啟的途徑傳送測試。
  page [list]              手機狀態頁：其設定與連結。
  page set NAME=VALUE…     加以變更，例如 serve=on listen=all
  page token               更換權杖，使舊連結失效。
  users [list]             誰可以登入。
  users add|level NAME viewer|operator|engineer
                           新增使用者（會詢問密碼），或變更其層級。
  users password|remove NAME
                           為使用者設新密碼，或將其移除。
  users idle MINUTES|off   視窗閒置多久後讓使用者登出。
  users off [--yes]        移除所有使用者，讓任何人都能做任何事。
</translation>
    </message>
    <message>
        <source>An alert to %1 was given up: %2</source>
        <translation>已放棄傳給 %1 的一則通知：%2</translation>
    </message>
    <message>
        <source>Alerts do not reach %1.</source>
        <translation>通知無法送達 %1。</translation>
    </message>
    <message>
        <source>Recipients of alerts</source>
        <translation>通知的收件者</translation>
    </message>
    <message>
        <source>Lines that did not fit in this message: %1. See the rest at the PC.</source>
        <translation>這則訊息放不下的行數：%1。其餘請在電腦上查看。</translation>
    </message>
    <message>
        <source>%1 has started as planned</source>
        <translation>%1 已依預約啟動</translation>
    </message>
    <message>
        <source>%1 reads cool, but may still be hot</source>
        <translation>%1 讀數已冷，但可能仍然很熱</translation>
    </message>
    <message>
        <source>The furnace failed to heat in that run, so its sensor may have slid out.</source>
        <translation>爐子在那次運行中未能升溫，感測器可能已滑出。</translation>
    </message>
    <message>
        <source>This form needs from 1 to %1 chat IDs, in webhook.to.</source>
        <translation>這種格式需要在 webhook.to 中給出 1 到 %1 個聊天 ID。</translation>
    </message>
    <message>
        <source>Entry %1 of webhook.to is not a chat ID.</source>
        <translation>webhook.to 的第 %1 項不是聊天 ID。</translation>
    </message>
    <message>
        <source>LINE&apos;s are U, C or R and 32 hexadecimal digits, not the ID that friends search for.</source>
        <translation>LINE 的 ID 是 U、C 或 R 加上 32 位十六進位數字，不是朋友用來搜尋的 ID。</translation>
    </message>
    <message>
        <source>Telegram&apos;s are a number such as -1001234567890, or a channel&apos;s @name.</source>
        <translation>Telegram 的 ID 是像 -1001234567890 這樣的數字，或頻道的 @name。</translation>
    </message>
    <message>
        <source>This form needs its token first, the secret webhook.token.</source>
        <translation>這種格式需要先有權杖，即機密 webhook.token。</translation>
    </message>
    <message>
        <source>For this form, webhook.url must be empty or end in %1.</source>
        <translation>使用這種格式時，webhook.url 必須留空或以 %1 結尾。</translation>
    </message>
    <message>
        <source>On the command line, turn the webhook off to remove an old one.</source>
        <translation>在命令列上，請先關閉 Webhook，才能移除舊的位址。</translation>
    </message>
    <message>
        <source>%1 did not answer in time.</source>
        <translation>%1 未及時應答。</translation>
    </message>
    <message>
        <source>%1 offers no sign-in with a password.</source>
        <translation>%1 不提供以密碼登入。</translation>
    </message>
    <message>
        <source>%1 refused the sign-in, and answered &quot;%2&quot;.</source>
        <translation>%1 拒絕登入，並回覆「%2」。</translation>
    </message>
    <message>
        <source>%1 did not take the message, and answered &quot;%2&quot;.</source>
        <translation>%1 未接受訊息，並回覆「%2」。</translation>
    </message>
    <message>
        <source>The computer is going to sleep or shutting down.</source>
        <translation>電腦即將睡眠或關機。</translation>
    </message>
    <message>
        <source>A furnace is firing, or a start is planned.</source>
        <translation>有爐子正在燒製，或已預約啟動。</translation>
    </message>
    <message>
        <source>The recording has been told to end.</source>
        <translation>記錄已被要求結束。</translation>
    </message>
    <message>
        <source>A start that falls due meanwhile is not made: %1.</source>
        <translation>其間到期的預約啟動不會執行：%1。</translation>
    </message>
    <message>
        <source>Give it in % of full power, or put its range in its heading, as in &quot;PWM (0-255)&quot;.</source>
        <translation>請以全功率的 % 表示，或在標題中寫出範圍，例如「PWM (0-255)」。</translation>
    </message>
    <message>
        <source>Nothing was watched for %1, as Rampsoak was not recording. It had last seen a firing on: %2. Check the load.</source>
        <translation>因 Rampsoak 未在記錄，有 %1 無人監看。最後看到正在燒製的是：%2。請檢查工件。</translation>
    </message>
    <message>
        <source>Nothing was watched for %1, as the computer slept or stood still. It had last seen a firing on: %2. Check the load.</source>
        <translation>因電腦睡眠或停頓，有 %1 無人監看。最後看到正在燒製的是：%2。請檢查工件。</translation>
    </message>
    <message>
        <source>All were idle, and may have been switched off.</source>
        <translation>各站原本都閒置，可能是被關機了。</translation>
    </message>
    <message>
        <source>A start is planned.</source>
        <translation>已預約啟動。</translation>
    </message>
    <message>
        <source>A furnace was firing, and nothing watches its load.</source>
        <translation>有爐子正在燒製，其工件現在無人監看。</translation>
    </message>
    <message>
        <source>Give time, pv and mv, and for the others date, sv, firing or ignore.</source>
        <translation>請給出 time、pv 和 mv，其餘各欄用 date、sv、firing 或 ignore。</translation>
    </message>
    <message>
        <source>Line %1: Its time is out of order: %2.</source>
        <translation>第 %1 行：時間順序不對：%2。</translation>
    </message>
    <message>
        <source>Sort the rows, or export them with elapsed times or in UTC. If another firing begins here, number the firings in a column headed &quot;firing&quot;.</source>
        <translation>請將各列排序，或以經過時間或 UTC 匯出。若這裡是另一次燒製的開始，請在標題為「firing」的欄中為各次燒製編號。</translation>
    </message>
    <message>
        <source>The unit of the column %1 is not clear.</source>
        <translation>%1 欄的單位不明確。</translation>
    </message>
    <message>
        <source>Give its times in s, min or h, and say which with --times.</source>
        <translation>請以 s、min 或 h 給出時間，並用 --times 說明是哪一種。</translation>
    </message>
    <message>
        <source>The heading %1 has other columns or units than the first.</source>
        <translation>標題列 %1 的欄位或單位與第一個不同。</translation>
    </message>
    <message>
        <source>Cut the log there.</source>
        <translation>請在該處把記錄分開。</translation>
    </message>
    <message>
        <source>It is in %1, and the lines before it are in %2.</source>
        <translation>它的單位是 %1，而之前各行是 %2。</translation>
    </message>
    <message>
        <source>With decimal commas, the cells must be parted by semicolons or tabs. A date with a comma needs quotes.</source>
        <translation>以逗號作小數點時，儲存格必須以分號或定位字元分隔。含逗號的日期須加引號。</translation>
    </message>
    <message>
        <source>Its time starts again, first in line %1, so it is read as %2 firings.</source>
        <translation>時間從頭開始（最早在第 %1 行），因此讀作 %2 次燒製。</translation>
    </message>
    <message>
        <source>The column %1 is taken as %. If it is not, put its range in its heading, as in &quot;PWM (0-255)&quot;.</source>
        <translation>%1 欄視為 %。若不是，請在標題中寫出範圍，例如「PWM (0-255)」。</translation>
    </message>
    <message>
        <source>Write it like 90, 14:05:00, &quot;2026-03-04 14:05&quot; or &quot;4 Mar 2026 2:05 PM&quot;.</source>
        <translation>請寫成 90、14:05:00、&quot;2026-03-04 14:05&quot; 或 &quot;4 Mar 2026 2:05 PM&quot;。</translation>
    </message>
    <message>
        <source>Its sensor is in alarm, so PV may be far from the truth, and the furnace may overheat.</source>
        <translation>它的感測器正在報警，PV 可能與實際相差很遠，爐子可能過熱。</translation>
    </message>
    <message>
        <source>It has been heating with no output, so its controller may be unable to turn the heat off.</source>
        <translation>它一直在無輸出時升溫，控制器可能無法關閉加熱。</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake (%1). Turn off automatic sleep in its power settings.</source>
        <translation>無法讓電腦保持喚醒（%1）。請在電源設定中關閉自動睡眠。</translation>
    </message>
    <message>
        <source>The computer cannot be kept awake (%1). Install polkitd and allow this user the action org.freedesktop.login1.inhibit-block-sleep, or turn off automatic sleep.</source>
        <translation>無法讓電腦保持喚醒（%1）。請安裝 polkitd 並允許這位使用者執行動作 org.freedesktop.login1.inhibit-block-sleep，或關閉自動睡眠。</translation>
    </message>
    <message>
        <source>The firing that is under way can then no longer pass.</source>
        <translation>進行中的燒製將因此無法合格。</translation>
    </message>
    <message>
        <source>sensor fault</source>
        <translation>感測器故障</translation>
    </message>
    <message>
        <source>heat with no output</source>
        <translation>無輸出卻升溫</translation>
    </message>
    <message>
        <source>not heating</source>
        <translation>不加熱</translation>
    </message>
    <message>
        <source>short of heat</source>
        <translation>熱量不足</translation>
    </message>
    <message>
        <source>firing failed</source>
        <translation>燒製不合格</translation>
    </message>
    <message>
        <source>PV settings changed</source>
        <translation>PV 設定已變更</translation>
    </message>
    <message>
        <source>The controller&apos;s alarm %1 came on, with PV at %2 and SV at %3. It is set to watch for: %4.</source>
        <translation>控制器的報警 %1 已動作，當時 PV 為 %2，SV 為 %3。它設定為監看：%4。</translation>
    </message>
    <message>
        <source>SV has moved on, and the furnace has yet to follow.</source>
        <translation>SV 已經改變，爐子尚未跟上。</translation>
    </message>
    <message>
        <source>The controller&apos;s own alarms are now: %1.</source>
        <translation>控制器本身的報警現在為：%1。</translation>
    </message>
    <message>
        <source>A setting that bears on PV was changed during the firing: %1. The readings before and after cannot both be true.</source>
        <translation>影響 PV 的設定在燒製中被變更：%1。變更前後的讀數不可能都正確。</translation>
    </message>
    <message>
        <source>The controller was idle, and is now switched off or out of reach.</source>
        <translation>控制器原本閒置，現在已關機或無法聯繫。</translation>
    </message>
    <message>
        <source>Contact is lost, and a start is planned.</source>
        <translation>已失去聯繫，而且已預約啟動。</translation>
    </message>
    <message>
        <source>Contact is lost during a firing, so nothing watches the load. Check the power and the cable.</source>
        <translation>燒製中失去聯繫，工件無人監看。請檢查電源與纜線。</translation>
    </message>
    <message>
        <source>A setting that bears on PV has changed: %1.</source>
        <translation>影響 PV 的設定已變更：%1。</translation>
    </message>
    <message>
        <source>The countdown of the soak in segment %1 went back from %2 to %3, and Rampsoak did not do that. With STA 3, a power dip begins it again. Check the load.</source>
        <translation>第 %1 段恆溫的倒計時從 %2 退回 %3，而這不是 Rampsoak 做的。STA 為 3 時，瞬間斷電會使它重新開始。請檢查工件。</translation>
    </message>
    <message>
        <source>The soak of %1 goes on past its time. It may be on hold at the panel, or a power dip may have begun it again.</source>
        <translation>%1的恆溫已超過時間。它可能在面板上被暫停，或因瞬間斷電而重新開始。</translation>
    </message>
    <message>
        <source>The sensor seems to be shorted or out of the furnace: PV fell from %1 to %2, faster than a furnace cools. The furnace may be far hotter than it reads. Cut its power, and do not open it.</source>
        <translation>感測器似乎短路或不在爐內：PV 從 %1 降到 %2，比爐子冷卻還快。爐子可能遠比讀數熱。請切斷電源，不要開爐。</translation>
    </message>
    <message>
        <source>The reading keeps dropping out: %1 times in the last minutes. Check the sensor&apos;s wires and terminals.</source>
        <translation>讀數不斷中斷：最近幾分鐘內有 %1 次。請檢查感測器的導線與端子。</translation>
    </message>
    <message>
        <source>PV was %1, with the output at %2 %.</source>
        <translation>當時 PV 為 %1，輸出為 %2 %。</translation>
    </message>
    <message>
        <source>PV was %1, with SV at %2 and the output at %3 %.</source>
        <translation>當時 PV 為 %1，SV 為 %2，輸出為 %3 %。</translation>
    </message>
    <message>
        <source>Heat with no output: the furnace heats more than its controller asks for. Cut the power. The relay or contactor may have welded, and then stopping the program does not help.</source>
        <translation>無輸出卻升溫：爐子的加熱超過控制器的要求。請切斷電源。繼電器或接觸器的接點可能已熔接，此時停止程序也沒有用。</translation>
    </message>
    <message>
        <source>The furnace suddenly gets less from its output. An element or a phase may be lost, the lid may be open, or the sensor may have moved.</source>
        <translation>同樣的輸出，爐子得到的熱量突然變少。可能是電熱元件損壞或欠相、爐門未關，或感測器移位。</translation>
    </message>
    <message>
        <source>The furnace has come no nearer to SV for 10 minutes at full output. The elements may be worn or lost, the lid may be open, or the sensor may have slid out.</source>
        <translation>輸出全開已 10 分鐘，爐子仍未更接近 SV。可能是電熱元件老化或損壞、爐門未關，或感測器已滑出。</translation>
    </message>
    <message>
        <source>The program has waited %1 min for PV, which comes no nearer, so it may wait for ever.</source>
        <translation>程序已等待 PV %1 分鐘，而 PV 沒有更接近，可能會一直等下去。</translation>
    </message>
    <message>
        <source>This firing will not pass. %1</source>
        <translation>這次燒製將不會合格。%1</translation>
    </message>
    <message>
        <source>PV was %1.</source>
        <translation>當時 PV 為 %1。</translation>
    </message>
    <message>
        <source>PV is late for the soak of %1, whose clock is running. It will have less than its %2 within tolerance, unless time is added.</source>
        <translation>%1的恆溫已在計時，PV 卻還沒到。除非延長時間，否則在容差內的時間將少於 %2。</translation>
    </message>
    <message>
        <source>PV went up to %1 %4, which is %2 %4 above the peak of %3 %4.</source>
        <translation>PV 升到 %1 %4，比最高溫度 %3 %4 高出 %2 %4。</translation>
    </message>
    <message>
        <source>The highest PV recorded is %1 %4, which is %2 %4 short of the peak of %3 %4.</source>
        <translation>記錄到的最高 PV 為 %1 %4，比最高溫度 %3 %4 低 %2 %4。</translation>
    </message>
    <message>
        <source>Soon after its end, the furnace heated with no output.</source>
        <translation>結束後不久，爐子在無輸出時升溫。</translation>
    </message>
    <message>
        <source>Its sensor was found to be frozen. PV did not change in its last %1.</source>
        <translation>發現其感測器讀數凍結。PV 在最後 %1 內沒有變化。</translation>
    </message>
    <message>
        <source>PV did not change in its last %1, and has yet to move now that the heat is off, which would show that the sensor is not frozen.</source>
        <translation>PV 在最後 %1 內沒有變化，加熱關閉後也尚未變動；PV 變動後才能證明感測器沒有凍結。</translation>
    </message>
    <message>
        <source>The certificate in %1 cannot be used (%2).</source>
        <translation>%1 中的憑證無法使用（%2）。</translation>
    </message>
    <message>
        <source>The key in %1 does not match the certificate in %2.</source>
        <translation>%1 中的金鑰與 %2 中的憑證不符。</translation>
    </message>
    <message>
        <source>Give the key that it was made with. In a chain, the server&apos;s own certificate comes first.</source>
        <translation>請給出製作該憑證時所用的金鑰。在憑證鏈中，伺服器本身的憑證須排在最前面。</translation>
    </message>
    <message>
        <source>By what it means</source>
        <translation>依其含義</translation>
    </message>
    <message>
        <source>The furnace and its sensor are always watched. These are your own limits besides.</source>
        <translation>爐子與感測器一律受到監看。以下是您另外設定的限值。</translation>
    </message>
    <message>
        <source>Its readings include an offset that is set in the controller: %1.</source>
        <translation>其讀數包含控制器中設定的偏移：%1。</translation>
    </message>
    <message>
        <source>PV offset</source>
        <translation>PV 偏移</translation>
    </message>
    <message>
        <source>Si&amp;gning secret</source>
        <translation>簽章密鑰(&amp;G)</translation>
    </message>
    <message>
        <source>only for a relay</source>
        <translation>僅在使用中繼伺服器時填寫</translation>
    </message>
    <message>
        <source>Add a custom robot to the group, and copy its address. If it signs, copy its secret too. If it wants a keyword, take the name of this PC.</source>
        <translation>在群組中加入自訂機器人，並複製其位址。若啟用了簽章，也請複製其密鑰。若它要求關鍵字，請用這台電腦的名稱。</translation>
    </message>
    <message>
        <source>On a public ntfy server, whoever guesses the topic reads the alerts and certificates.</source>
        <translation>在公開的 ntfy 伺服器上，猜中主題的人都能讀到通知與證明書。</translation>
    </message>
    <message>
        <source>WeCom</source>
        <translation>企業微信</translation>
    </message>
    <message>
        <source>Add a robot to the group, and copy its address.</source>
        <translation>在群組中加入機器人，並複製其位址。</translation>
    </message>
    <message>
        <source>DingTalk</source>
        <translation>釘釘</translation>
    </message>
    <message>
        <source>Feishu, Lark</source>
        <translation>飛書、Lark</translation>
    </message>
    <message>
        <source>Give the channel access token of an Official Account&apos;s Messaging API, and the IDs of users or groups that have added it. Each alert counts against its monthly quota.</source>
        <translation>請給出官方帳號 Messaging API 的頻道存取權杖，以及已加入該帳號的使用者或群組的 ID。每則通知都計入其每月額度。</translation>
    </message>
    <message>
        <source>Give the token from BotFather, and the IDs of chats that have started or added the bot.</source>
        <translation>請給出 BotFather 提供的權杖，以及已啟動或加入該機器人的聊天的 ID。</translation>
    </message>
    <message>
        <source>This form takes no files, so it gets no certificate.</source>
        <translation>這種格式不收檔案，因此不會收到證明書。</translation>
    </message>
    <message>
        <source>An address with http:// is not encrypted.</source>
        <translation>以 http:// 開頭的位址不加密。</translation>
    </message>
    <message>
        <source>&amp;Chat IDs</source>
        <translation>聊天 ID(&amp;C)</translation>
    </message>
    <message>
        <source>its own alarms not readable</source>
        <translation>無法讀取其本身的報警</translation>
    </message>
    <message>
        <source>In the soak of %1, PV went beyond the tolerance of ±%2 %3.</source>
        <translation>在%1的恆溫中，PV 超出了 ±%2 %3 的容差。</translation>
    </message>
    <message>
        <source>Nothing will watch the firing on: %1. The heating goes on, and no alarm will be raised.</source>
        <translation>以下站點的燒製將無人監看：%1。加熱會繼續，但不會發出任何報警。</translation>
    </message>
    <message>
        <source>The reading seems to be frozen: PV has stood at %1 for %2, when it should have moved. The true temperature is not known, and the furnace may overheat. Stop it, and check the sensor.</source>
        <translation>讀數似乎凍結了：PV 停在 %1 已有 %2，而它本應變動。實際溫度不明，爐子可能過熱。請停止加熱，並檢查感測器。</translation>
    </message>
    <message>
        <source>The furnace does not heat, though its controller asks for heat. Go and look at it. An element, a fuse or the relay may have failed, or the lid may be open. If the sensor has slid out, the furnace is hotter than it reads.</source>
        <translation>控制器要求加熱，爐子卻不升溫。請到現場查看。可能是電熱元件、保險絲或繼電器故障，或爐門未關。若感測器已滑出，爐子會比讀數更熱。</translation>
    </message>
    <message>
        <source>The firing that has just ended does not pass, whatever was said of it.</source>
        <translation>無論先前的判定如何，剛結束的燒製都不能算合格。</translation>
    </message>
    <message>
        <source>An alarm speaks against it: %1.</source>
        <translation>有報警對它不利：%1。</translation>
    </message>
    <message>
        <source>too long</source>
        <translation>過久</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::AlarmBanner</name>
    <message>
        <source>Acknowledge</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>Sound is on</source>
        <translation>聲音已開</translation>
    </message>
    <message>
        <source>Sound is off</source>
        <translation>聲音已關</translation>
    </message>
    <message>
        <source>, now over</source>
        <translation>，現已結束</translation>
    </message>
    <message>
        <source>%1 alarm, %2%3</source>
        <translation>%1優先級報警，%2%3</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 個</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>顯示</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::AlarmsPage</name>
    <message>
        <source>&amp;Rules of this station…</source>
        <translation>此站的規則(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Keep history for…</source>
        <translation>歷史保留期限(&amp;K)…</translation>
    </message>
    <message>
        <source>No alarm is on or waiting to be acknowledged.</source>
        <translation>沒有正在發生或待確認的報警。</translation>
    </message>
    <message>
        <source>Keep history</source>
        <translation>保留歷史資料</translation>
    </message>
    <message>
        <source>Days to keep of the demo plant; 0 keeps everything.</source>
        <translation>示範廠區資料的保留天數；0 表示全部保留。</translation>
    </message>
    <message>
        <source>Days to keep; 0 keeps everything.</source>
        <translation>保留天數；0 表示全部保留。</translation>
    </message>
    <message>
        <source>Delete what is older than %1 days?</source>
        <translation>要刪除超過 %1 天的資料嗎？</translation>
    </message>
    <message>
        <source>Samples, runs, alarms and the audit trail are then deleted for good, from now on.</source>
        <translation>從現在起，過期的樣本、運行記錄、報警與稽核記錄都會永久刪除。</translation>
    </message>
    <message>
        <source>Delete older history</source>
        <translation>刪除較舊的歷史資料</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>開始時間</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>State</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>&amp;Acknowledge</source>
        <translation>確認(&amp;A)</translation>
    </message>
    <message>
        <source>Alarms (%1)</source>
        <translation>報警（%1）</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>A&amp;cknowledge all</source>
        <translation>全部確認(&amp;C)</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先級</translation>
    </message>
    <message>
        <source>&amp;Try a log…</source>
        <translation>用記錄檔試驗(&amp;T)…</translation>
    </message>
    <message>
        <source>Try the alarms on a log</source>
        <translation>用記錄檔試驗報警</translation>
    </message>
    <message>
        <source>Logs (*.csv *.tsv *.txt)</source>
        <translation>記錄檔 (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>The alarms that %1 would have raised</source>
        <translation>%1 會引發的報警</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BackupList</name>
    <message>
        <source>Taken</source>
        <translation>備份時間</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>No backup is kept yet. A backup holds every setting and program that can be read over the bus.
Choose Back up, or open a file.</source>
        <translation>尚未保留任何備份。備份包含所有可經匯流排讀取的設定與程序。
請按「備份」，或開啟檔案。</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>備份清單</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>scheduled</source>
        <translation>定時</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>無法讀取</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模擬</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BackupPage</name>
    <message>
        <source>Backups (*.json)</source>
        <translation>備份 (*.json)</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>備份(&amp;B)…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>還原(&amp;R)…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>正在備份</translation>
    </message>
    <message>
        <source>Saved %1 of %2 stations in %3.</source>
        <translation>已將 %2 個站中的 %1 個存入 %3。</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比較</translation>
    </message>
    <message>
        <source>Stations that could not be read: %1.</source>
        <translation>有 %1 個站無法讀取。</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>備份清單</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差異</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>時間軸</translation>
    </message>
    <message>
        <source>Last restore</source>
        <translation>上次還原</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>開啟檔案(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Schedule…</source>
        <translation>定時備份(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Undo the last restore…</source>
        <translation>撤銷上次還原(&amp;U)…</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>復原</translation>
    </message>
    <message>
        <source>Select two backups to compare them with each other.</source>
        <translation>選取兩份備份即可互相比較。</translation>
    </message>
    <message>
        <source>Compare with o&amp;ne station…</source>
        <translation>與某一站比較(&amp;N)…</translation>
    </message>
    <message>
        <source>No&amp;te and panel settings…</source>
        <translation>備註與面板設定(&amp;T)…</translation>
    </message>
    <message>
        <source>A station that drifts from the reference raises an alarm.</source>
        <translation>站點的設定偏離基準時會報警。</translation>
    </message>
    <message>
        <source>Save a cop&amp;y…</source>
        <translation>另存副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Compare the two</source>
        <translation>比較這兩份(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Compare with the plant</source>
        <translation>與廠區比較(&amp;C)</translation>
    </message>
    <message>
        <source>No longer the r&amp;eference</source>
        <translation>取消基準(&amp;E)</translation>
    </message>
    <message>
        <source>Make it the r&amp;eference</source>
        <translation>設為基準(&amp;E)</translation>
    </message>
    <message>
        <source>Select a backup first.</source>
        <translation>請先選取一份備份。</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>開啟備份</translation>
    </message>
    <message>
        <source>Its bus is not in this workspace.</source>
        <translation>其匯流排不在此工作區中。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已儲存 %1。</translation>
    </message>
    <message>
        <source>There is no reference.</source>
        <translation>沒有基準備份。</translation>
    </message>
    <message>
        <source>The plant is compared with the reference now, and then every hour.</source>
        <translation>現在會將廠區與基準比較，之後每小時一次。</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>另存副本</translation>
    </message>
    <message>
        <source>Panel chec&amp;klist…</source>
        <translation>面板核對表(&amp;K)…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>%1 is not in this workspace.</source>
        <translation>%1 不在此工作區中。</translation>
    </message>
    <message>
        <source>Use Restore on the list of backups, which lets you choose its place.</source>
        <translation>請在備份清單中使用「還原」，那裡可以選擇它的位置。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BrokerDialog</name>
    <message>
        <source>Publish to MQTT</source>
        <translation>發布到 MQTT</translation>
    </message>
    <message>
        <source>Pu&amp;blish samples, alarms and runs</source>
        <translation>發布取樣資料、報警與運行記錄(&amp;B)</translation>
    </message>
    <message>
        <source>Rampsoak only publishes: nothing on the network can write to a controller through it. The password is kept in the data folder, not in the workspace. The events tell whether the broker was reached.</source>
        <translation>Rampsoak 只會發布：網路上的任何裝置都無法經由它寫入控制器。密碼存放在資料目錄中，不在工作區內。是否連上伺服器，請見事件。</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>主機(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>連接埠(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Encrypt with TLS, and verify the broker&apos;s certificate</source>
        <translation>以 TLS 加密，並驗證伺服器的憑證(&amp;E)</translation>
    </message>
    <message>
        <source>the system&apos;s</source>
        <translation>系統預設</translation>
    </message>
    <message>
        <source>Certificate &amp;authority</source>
        <translation>憑證機構(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>使用者(&amp;U)</translation>
    </message>
    <message>
        <source>Pass&amp;word</source>
        <translation>密碼(&amp;W)</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>沿用已儲存的密碼</translation>
    </message>
    <message>
        <source>&amp;Name of this PC</source>
        <translation>本電腦的名稱(&amp;N)</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>憑證 (*.pem *.crt)</translation>
    </message>
    <message>
        <source>&amp;Topic prefix</source>
        <translation>主題前綴(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::BusDialog</name>
    <message>
        <source>Bus %1</source>
        <translation>匯流排 %1</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>機型</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>線路</translation>
    </message>
    <message>
        <source>Add a bus</source>
        <translation>新增匯流排</translation>
    </message>
    <message>
        <source>Bus settings</source>
        <translation>匯流排設定</translation>
    </message>
    <message>
        <source>3.5 characters</source>
        <translation>3.5 個字元</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>連線</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>連接埠(&amp;P)</translation>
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
        <translation>逾時(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Gap between frames</source>
        <translation>訊框間隔(&amp;G)</translation>
    </message>
    <message>
        <source>St&amp;ations</source>
        <translation>站號(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>掃描(&amp;S)</translation>
    </message>
    <message>
        <source>Find the stations</source>
        <translation>尋找站點</translation>
    </message>
    <message>
        <source>No station is given.</source>
        <translation>未指定任何站。</translation>
    </message>
    <message>
        <source>Scan for them, or type their numbers.</source>
        <translation>請掃描，或輸入站號。</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在掃描</translation>
    </message>
    <message>
        <source>No station was found.</source>
        <translation>找不到任何站。</translation>
    </message>
    <message>
        <source>Check the power and the wiring, or try swapping A and B.</source>
        <translation>請檢查電源與配線，或試著對調 A、B 兩線。</translation>
    </message>
    <message>
        <source>Stations found: %1.</source>
        <translation>找到 %1 個站。</translation>
    </message>
    <message>
        <source>unknown device</source>
        <translation>未知裝置</translation>
    </message>
    <message>
        <source>Try other baud rates and formats too</source>
        <translation>也嘗試其他波特率與格式</translation>
    </message>
    <message>
        <source>Wait the whole timeout at each address</source>
        <translation>每個位址都等到逾時為止</translation>
    </message>
    <message>
        <source>Pick a serial port, or type one of
COM3 or /dev/ttyUSB0
tcp://host:502
rtu+tcp://host:4001</source>
        <translation>選擇序列埠，或輸入下列之一
COM3 或 /dev/ttyUSB0
tcp://host:502
rtu+tcp://host:4001</translation>
    </message>
    <message>
        <source>Does %1 lead to the same furnaces as before?</source>
        <translation>%1 是否接到與原來相同的爐子？</translation>
    </message>
    <message>
        <source>The bus had this adapter: %1.</source>
        <translation>此匯流排原來的轉接器：%1。</translation>
    </message>
    <message>
        <source>It will have this one: %1.</source>
        <translation>將改用的轉接器：%1。</translation>
    </message>
    <message>
        <source>If the furnaces are the same, their history, snapshots and unfinished work go with them. Follow the cable to be sure.</source>
        <translation>若爐子相同，其歷史資料、快照與未完成的工作會一併沿用。請沿著線纜確認。</translation>
    </message>
    <message>
        <source>The same furnaces</source>
        <translation>相同的爐子</translation>
    </message>
    <message>
        <source>Other furnaces</source>
        <translation>別的爐子</translation>
    </message>
    <message>
        <source>Stop recording this bus for the scan?</source>
        <translation>要為了掃描而停止記錄此匯流排嗎？</translation>
    </message>
    <message>
        <source>A scan at other baud rates or formats needs the port to itself. The record of every station on the bus gets a gap, and no alarm is raised meanwhile.</source>
        <translation>以其他波特率或格式掃描時必須獨佔連接埠。此匯流排上每個站的記錄都會有缺漏，期間也不會報警。</translation>
    </message>
    <message>
        <source>A scan at the bus&apos;s own settings leaves no gap.</source>
        <translation>以匯流排本身的設定掃描則不會造成缺漏。</translation>
    </message>
    <message>
        <source>Scan with a gap</source>
        <translation>掃描並接受缺漏</translation>
    </message>
    <message>
        <source>A scan only reads. It takes about 20 s, or some minutes on a bus that is being recorded.</source>
        <translation>掃描只會讀取。約需 20 秒；在正在記錄的匯流排上則需數分鐘。</translation>
    </message>
    <message>
        <source>A program is running on: %1. Until the scan ends or is cancelled, it can be stopped only at the panel.</source>
        <translation>這些站正在執行程序：%1。在掃描結束或取消之前，只能在面板上停止它。</translation>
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
        <translation>切到自動(&amp;M)…</translation>
    </message>
    <message>
        <source>To &amp;manual…</source>
        <translation>切到手動(&amp;M)…</translation>
    </message>
    <message>
        <source>0 to 100 %</source>
        <translation>0 到 100 %</translation>
    </message>
    <message>
        <source>MV can be set in manual mode.</source>
        <translation>手動模式下才能設定 MV。</translation>
    </message>
    <message>
        <source>The running program sets SV.</source>
        <translation>SV 由運行中的程序決定。</translation>
    </message>
    <message>
        <source>%1 to %2 %3. No heat until a program starts.</source>
        <translation>%1 到 %2 %3。程序啟動之前不會加熱。</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 到 %2 %3</translation>
    </message>
    <message>
        <source>End &amp;auto-tune…</source>
        <translation>結束自動演算(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Auto-tune…</source>
        <translation>自動演算(&amp;A)…</translation>
    </message>
    <message>
        <source>Finds P, I and D by swinging the output around SV.</source>
        <translation>讓輸出在 SV 附近來回擺動，以求出 P、I、D。</translation>
    </message>
    <message>
        <source>It needs automatic mode, and STA 0 or a running program.</source>
        <translation>須為自動模式，且 STA 為 0 或程序正在運行。</translation>
    </message>
    <message>
        <source>Tuning. Before: %1</source>
        <translation>自動演算中。原值：%1</translation>
    </message>
    <message>
        <source>It ended with no change: %1</source>
        <translation>已結束，沒有變動：%1</translation>
    </message>
    <message>
        <source>Tuned: %1</source>
        <translation>自動演算完成：%1</translation>
    </message>
    <message>
        <source>Type the new %1 first.</source>
        <translation>請先輸入新的 %1。</translation>
    </message>
    <message>
        <source>Reading P, I and D</source>
        <translation>正在讀取 P、I、D</translation>
    </message>
    <message>
        <source>They are now: %1.</source>
        <translation>目前為：%1。</translation>
    </message>
    <message>
        <source>Set SV…</source>
        <translation>設定 SV…</translation>
    </message>
    <message>
        <source>Set MV…</source>
        <translation>設定 MV…</translation>
    </message>
    <message>
        <source>%1 to %2 %3. It heats to a new SV.</source>
        <translation>%1 到 %2 %3。會加熱到新的 SV。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::CurveEditor</name>
    <message>
        <source>The recipe&apos;s curve. The table edits the same steps by keyboard.</source>
        <translation>配方的曲線。可在表格中用鍵盤編輯相同的步驟。</translation>
    </message>
    <message>
        <source>hours:minutes</source>
        <translation>時:分</translation>
    </message>
    <message>
        <source>Start: %1 %2</source>
        <translation>起點：%1 %2</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>步驟 %1：%2</translation>
    </message>
    <message>
        <source>drag a point</source>
        <translation>拖曳點</translation>
    </message>
    <message>
        <source>add a point</source>
        <translation>新增點</translation>
    </message>
    <message>
        <source>as it would run from the present PV</source>
        <translation>從目前 PV 起的實際運行曲線</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::CurvePlot</name>
    <message>
        <source>hours:minutes</source>
        <translation>時:分</translation>
    </message>
    <message>
        <source>minutes:seconds</source>
        <translation>分:秒</translation>
    </message>
    <message>
        <source>free cooling, not to scale</source>
        <translation>自然冷卻，未按比例</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::DiagnosticsPage</name>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>請求</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>逾時</translation>
    </message>
    <message>
        <source>Garbled</source>
        <translation>亂碼</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>延遲</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒絕</translation>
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
        <translation>尚未送出任何內容。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>位元組</translation>
    </message>
    <message>
        <source>No frames to show.</source>
        <translation>沒有可顯示的訊框。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>訊框</translation>
    </message>
    <message>
        <source>&amp;Save log…</source>
        <translation>儲存日誌(&amp;S)…</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>… and %1 more, which are in the saved log.</source>
        <translation>…另有 %1 項，請見儲存的日誌。</translation>
    </message>
    <message>
        <source>Nothing points to a fault of the line.</source>
        <translation>沒有線路故障的跡象。</translation>
    </message>
    <message>
        <source>Save the frame log</source>
        <translation>儲存訊框日誌</translation>
    </message>
    <message>
        <source>Tab-separated text (*.tsv)</source>
        <translation>Tab 分隔文字 (*.tsv)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已儲存 %1。</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>凍結(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Trouble only</source>
        <translation>僅顯示異常(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Diagram</name>
    <message>
        <source>below %1 %2</source>
        <translation>低於 %1 %2</translation>
    </message>
    <message>
        <source>above %1 %2</source>
        <translation>高於 %1 %2</translation>
    </message>
    <message>
        <source>from %1 to %2 %3</source>
        <translation>介於 %1 到 %2 %3</translation>
    </message>
    <message>
        <source>on with PV %1, at the present SV.</source>
        <translation>以目前的 SV，PV %1 時動作。</translation>
    </message>
    <message>
        <source>on with PV %1.</source>
        <translation>PV %1 時動作。</translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或</translation>
    </message>
    <message>
        <source>It clears %1 %2 further back.</source>
        <translation>再回退 %1 %2 後解除。</translation>
    </message>
    <message>
        <source>It is silent until PV has once been clear of that.</source>
        <translation>PV 第一次離開該範圍之前不會報警。</translation>
    </message>
    <message>
        <source>The points are not in rising order, and the manual does not say what happens then.</source>
        <translation>各點不是由小到大排列，說明書未說明此時會如何。</translation>
    </message>
    <message>
        <source>Nothing is added to the reading.</source>
        <translation>讀值不加任何補償。</translation>
    </message>
    <message>
        <source>%1 %2 is added to every reading.</source>
        <translation>所有讀值都加上 %1 %2。</translation>
    </message>
    <message>
        <source>What is added to the reading, as we read the manual&apos;s figure: straight between the points, and level beyond them.</source>
        <translation>加到讀值上的補償值（依我們對說明書附圖的理解）：各點之間為直線，兩端之外保持水平。</translation>
    </message>
    <message>
        <source>on</source>
        <translation>動作</translation>
    </message>
    <message>
        <source>PV in %1; hatched: hysteresis</source>
        <translation>PV（%1）；斜線區：遲滯</translation>
    </message>
    <message>
        <source>added, over the reading in %1</source>
        <translation>橫軸：讀值（%1）；縱軸：補償值</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::DifferenceView</name>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差異</translation>
    </message>
    <message>
        <source>Choose a backup and compare it, to see here what differs.</source>
        <translation>選擇一份備份並比較，差異會顯示在此處。</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>沒有差異。</translation>
    </message>
    <message>
        <source>%1 → %2. Stations that agree: %3 of %4.</source>
        <translation>%1 → %2。%4 站中有 %3 站一致。</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>有 %1 項差異。</translation>
    </message>
    <message>
        <source>%1: the program at segment %2</source>
        <translation>%1：第 %2 段所在的程序</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>全部勾選(&amp;A)</translation>
    </message>
    <message>
        <source>Untick &amp;all</source>
        <translation>全部取消(&amp;A)</translation>
    </message>
    <message>
        <source>Only some of a station&apos;s differing segments are ticked, so a program may end up as neither side has it.</source>
        <translation>某個站點有差異的段只勾選了一部分，程序最後可能與兩邊都不同。</translation>
    </message>
    <message>
        <source>Tick differences to set them in the controller as in: %1.</source>
        <translation>勾選差異，即可將控制器中的值設為與此相同：%1。</translation>
    </message>
    <message>
        <source>&amp;Restore the ticked…</source>
        <translation>還原勾選項(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Document</name>
    <message>
        <source>It is kept as %1.</source>
        <translation>已保留為 %1。</translation>
    </message>
    <message>
        <source>This recipe was not saved when Rampsoak was last closed.</source>
        <translation>上次關閉 Rampsoak 時，此配方尚未儲存。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EditorPage</name>
    <message>
        <source>&amp;Save</source>
        <translation>儲存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>匯出(&amp;E)</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存新檔…</translation>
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
        <translation>kiln-controller 曲線檔…</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>曲線檔 (*.json)</translation>
    </message>
    <message>
        <source>Sheet as PDF…</source>
        <translation>配方單 PDF…</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF 檔案 (*.pdf)</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>列印配方單…</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比較(&amp;C)</translation>
    </message>
    <message>
        <source>With one from the library…</source>
        <translation>與配方庫中的配方…</translation>
    </message>
    <message>
        <source>With a file…</source>
        <translation>與檔案…</translation>
    </message>
    <message>
        <source>With nothing</source>
        <translation>不比較</translation>
    </message>
    <message>
        <source>&amp;Download…</source>
        <translation>下載(&amp;D)…</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下載</translation>
    </message>
    <message>
        <source>the selected station</source>
        <translation>目前選取的站</translation>
    </message>
    <message>
        <source>any %1</source>
        <translation>任一 %1</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Li&amp;brary…</source>
        <translation>配方庫(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開啟(&amp;O)…</translation>
    </message>
    <message>
        <source>Chec&amp;k for</source>
        <translation>檢查對象(&amp;K)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>復原</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>檢查結果</translation>
    </message>
    <message>
        <source>Problems show here as you type.</source>
        <translation>輸入時，問題會顯示在這裡。</translation>
    </message>
    <message>
        <source>Total %1</source>
        <translation>共 %1</translation>
    </message>
    <message>
        <source>%1 as run</source>
        <translation>預計運行 %1</translation>
    </message>
    <message>
        <source>started now, it ends %1</source>
        <translation>現在啟動將%1 結束</translation>
    </message>
    <message>
        <source>%1 of %2 segments</source>
        <translation>%1／%2 段</translation>
    </message>
    <message>
        <source>No steps yet</source>
        <translation>還沒有步驟</translation>
    </message>
    <message>
        <source>&amp;Save *</source>
        <translation>儲存(&amp;S) *</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>貼上表格</translation>
    </message>
    <message>
        <source>Dra&amp;w it as run</source>
        <translation>顯示預計曲線(&amp;W)</translation>
    </message>
    <message>
        <source>No problem found in the steps.</source>
        <translation>各步驟未發現問題。</translation>
    </message>
    <message>
        <source>%1 of %2 segments, with a lead</source>
        <translation>%1／%2 段，含引導段</translation>
    </message>
    <message>
        <source>Workbook…</source>
        <translation>活頁簿…</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation>活頁簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>The pasted text</source>
        <translation>貼上的文字</translation>
    </message>
    <message>
        <source>Fi&amp;re it</source>
        <translation>燒製(&amp;R)</translation>
    </message>
    <message>
        <source>Takes it to the station&apos;s Run page. Nothing is written until you start it there.</source>
        <translation>將它帶到站點的「燒製」頁。在那裡啟動之前不會寫入任何內容。</translation>
    </message>
    <message>
        <source>Waitin&amp;g and end…</source>
        <translation>等待與結束(&amp;G)…</translation>
    </message>
    <message>
        <source>Checked for any %1, as no station&apos;s own settings are at hand.</source>
        <translation>已按一般的 %1 檢查，因為手邊沒有站點本身的設定。</translation>
    </message>
    <message>
        <source>change the waiting and the end</source>
        <translation>更改等待與結束</translation>
    </message>
    <message>
        <source>Slow them to what it can do</source>
        <translation>放慢到爐子能做到的速度</translation>
    </message>
    <message>
        <source>No rate is slow enough: the furnace is not expected to get there at all.</source>
        <translation>再慢的斜率也不行：預計爐子根本到不了該溫度。</translation>
    </message>
    <message>
        <source>slow the ramps</source>
        <translation>放慢升降溫</translation>
    </message>
    <message>
        <source>%1 (after the present firing, from cold)</source>
        <translation>%1（在目前的燒製之後，從冷爐開始）</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EngineBanner</name>
    <message>
        <source>Starts an engine for this plant. While that runs, the service cannot have the ports.</source>
        <translation>為此廠區啟動一個引擎。它運行期間，服務無法使用這些連接埠。</translation>
    </message>
    <message>
        <source>Nothing is recorded and no alarm is raised. The controllers go on as they are.</source>
        <translation>目前沒有記錄，也不會報警。控制器照常運作。</translation>
    </message>
    <message>
        <source>Start recording</source>
        <translation>開始記錄</translation>
    </message>
    <message>
        <source>End %1 by force?</source>
        <translation>要強制結束%1嗎？</translation>
    </message>
    <message>
        <source>What it has not yet saved of the history is lost. The window replaces an engine of its own, and systemd the service.</source>
        <translation>它尚未儲存的歷史資料會遺失。視窗會重新啟動自己的引擎，systemd 則會重新啟動服務。</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>結束它</translation>
    </message>
    <message>
        <source>Nothing may be recorded or raise an alarm. The controllers go on as they are.</source>
        <translation>目前可能沒有任何記錄，也不會發出警報。控制器會照原樣繼續運行。</translation>
    </message>
    <message>
        <source>End it…</source>
        <translation>結束它…</translation>
    </message>
    <message>
        <source>A planned start is due</source>
        <translation>有預約啟動已到時間</translation>
    </message>
    <message>
        <source>Once the engine is running, the furnace begins to heat.</source>
        <translation>引擎一旦開始執行，爐子就會開始加熱。</translation>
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
        <translation>無論是否有視窗開啟，引擎都會記錄廠區並發出報警。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>cannot be reached</source>
        <translation>無法連線</translation>
    </message>
    <message>
        <source>process %1</source>
        <translation>處理程序 %1</translation>
    </message>
    <message>
        <source>%1 (in this window)</source>
        <translation>%1（本視窗）</translation>
    </message>
    <message>
        <source>Nothing is then recorded and no alarm is raised. The controllers go on as they are.</source>
        <translation>之後不再記錄，也不會報警。控制器照常運作。</translation>
    </message>
    <message>
        <source>Stop %1?</source>
        <translation>要停止%1嗎？</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止記錄</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
    <message>
        <source>No engine is running, so nothing is being recorded.</source>
        <translation>沒有引擎在運行，因此目前沒有任何記錄。</translation>
    </message>
    <message>
        <source>&amp;Open its plant</source>
        <translation>開啟其廠區(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Stop it…</source>
        <translation>停止(&amp;S)…</translation>
    </message>
    <message>
        <source>Open that engine first.</source>
        <translation>請先開啟該引擎。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::EventsPanel</name>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>來源</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Nothing has happened since this window was opened. The Alarms page has the log.</source>
        <translation>此視窗開啟後尚未發生任何事。日誌在「警報」頁。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::FiringView</name>
    <message>
        <source>The firing&apos;s curve, with PV over it</source>
        <translation>燒製曲線，上面疊有 PV</translation>
    </message>
    <message>
        <source>SV to come</source>
        <translation>之後的 SV</translation>
    </message>
    <message>
        <source>PV of run %1, which is over</source>
        <translation>已結束的運行 %1 的 PV</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>SV, if it is started now</source>
        <translation>若現在啟動的 SV</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::FurnacePage</name>
    <message>
        <source>&amp;Energy and cones…</source>
        <translation>電量與測溫錐(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Stage it</source>
        <translation>設為待寫入(&amp;S)</translation>
    </message>
    <message>
        <source>Stage the f&amp;ormer</source>
        <translation>將原值設為待寫入(&amp;O)</translation>
    </message>
    <message>
        <source>The fit</source>
        <translation>擬合</translation>
    </message>
    <message>
        <source>The fastest it can go</source>
        <translation>最快速率</translation>
    </message>
    <message>
        <source>PID advice</source>
        <translation>PID 建議</translation>
    </message>
    <message>
        <source>Heating power from run to run</source>
        <translation>各次運行的加熱功率</translation>
    </message>
    <message>
        <source>Puts it on the Parameters page. Nothing is written until you have reviewed it there.</source>
        <translation>將它放到「參數」頁。在那裡核對之前不會寫入任何內容。</translation>
    </message>
    <message>
        <source>Lea&amp;rn again…</source>
        <translation>重新學習(&amp;R)…</translation>
    </message>
    <message>
        <source>Lea&amp;rn now</source>
        <translation>立即學習(&amp;R)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>讀取中…</translation>
    </message>
    <message>
        <source>This furnace could not be learned.</source>
        <translation>無法學習此爐子。</translation>
    </message>
    <message>
        <source>This furnace is learned by itself when its first recorded firing has ended.
Rampsoak then tells whether it can follow a recipe, proposes a tuning, and watches its elements wear.</source>
        <translation>此爐子會在第一次有記錄的燒製結束後自動學習。
之後 Rampsoak 會判斷它能否跟隨配方、提出 PID 建議，並監看加熱元件的老化。</translation>
    </message>
    <message>
        <source>Learned at %1. All on this page is worked out from a model, and is not measured.</source>
        <translation>學習於 %1。本頁內容都由模型推算，並非實測。</translation>
    </message>
    <message>
        <source>Nothing on this page is to be trusted.</source>
        <translation>本頁內容均不可信。</translation>
    </message>
    <message>
        <source>model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小時</translation>
    </message>
    <message>
        <source>heating</source>
        <translation>升溫</translation>
    </message>
    <message>
        <source>cooling</source>
        <translation>降溫</translation>
    </message>
    <message>
        <source>At full output from cold, and with the heat off after a long soak.</source>
        <translation>從冷爐以滿輸出升溫；長時間恆溫後停止加熱降溫。</translation>
    </message>
    <message>
        <source>advised</source>
        <translation>建議</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Minutes of a ramp and a soak</source>
        <translation>一段升溫與恆溫的分鐘數</translation>
    </message>
    <message>
        <source>power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>運行</translation>
    </message>
    <message>
        <source>Learn %1 again?</source>
        <translation>要重新學習 %1 嗎？</translation>
    </message>
    <message>
        <source>Its latest firing then counts as 100 % of the power, so wear up to now no longer raises an alarm. Do it after new elements, a new lining or another sensor.</source>
        <translation>其最近一次燒製將被視為 100 % 功率，因此至今的老化不再觸發報警。請在更換加熱元件、爐襯或感測器之後這樣做。</translation>
    </message>
    <message>
        <source>Learn it again</source>
        <translation>重新學習</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>正在學習</translation>
    </message>
    <message>
        <source>The last shows %1 % of what was learned, and the first %2 %. Worn elements lower it, and so do a heavier load and a lower mains voltage. The alarm rules can warn of it.</source>
        <translation>最近一次為學習值的 %1 %，第一次為 %2 %。加熱元件老化會使它降低，裝載較重和市電電壓較低也會。報警規則可對此發出警告。</translation>
    </message>
    <message>
        <source>No run has gone far enough to tell, and stayed within the temperatures that were learned.</source>
        <translation>還沒有哪次運行既進行得夠久而足以判斷，又保持在已學習的溫度範圍內。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::GroupView</name>
    <message>
        <source>The group&apos;s curve</source>
        <translation>組別的曲線</translation>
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
        <translation>%1中的組別歷時 %2，最高到 %3 %4。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HelpPane</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>允許值：%1。</translation>
    </message>
    <message>
        <source>Register %1, ×%2</source>
        <translation>暫存器 %1，×%2</translation>
    </message>
    <message>
        <source>Choose a parameter to see what it does. Type over a value to stage a change; nothing is written until you have reviewed it.</source>
        <translation>選擇參數即可查看其作用。直接輸入新值會列為待寫入；經您檢閱之前不會寫入。</translation>
    </message>
    <message>
        <source>Panel only: it has no register.</source>
        <translation>僅限面板：此項沒有暫存器。</translation>
    </message>
    <message>
        <source>This station has no register for it.</source>
        <translation>此站沒有此項的暫存器。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HistoryPlot</name>
    <message>
        <source>Output, %</source>
        <translation>輸出（%）</translation>
    </message>
    <message>
        <source>Trend. The arrows pan, + and − zoom the time, Page Up and Page Down the temperature, and Shift or Ctrl with an arrow moves a cursor.</source>
        <translation>趨勢。方向鍵平移，+ 和 − 縮放時間，Page Up 和 Page Down 縮放溫度，Shift 或 Ctrl 加方向鍵移動游標。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::HistoryWindow</name>
    <message>
        <source>%1 holds no history.</source>
        <translation>%1 中沒有歷史資料。</translation>
    </message>
    <message>
        <source>Choose the data folder of the recording.</source>
        <translation>請選擇該記錄所用的資料目錄。</translation>
    </message>
    <message>
        <source>History in %1 – Rampsoak</source>
        <translation>%1 中的歷史資料 – Rampsoak</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>趨勢</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>運行記錄</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::InspectDialog</name>
    <message>
        <source>&amp;Inspect</source>
        <translation>檢查(&amp;I)</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>檢查</translation>
    </message>
    <message>
        <source>Save for a &amp;bug report…</source>
        <translation>儲存以供錯誤回報(&amp;B)…</translation>
    </message>
    <message>
        <source>Run a &amp;trial…</source>
        <translation>進行試運行(&amp;T)…</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>試運行</translation>
    </message>
    <message>
        <source>Inspect the stations</source>
        <translation>檢查站點</translation>
    </message>
    <message>
        <source>Tick the stations, and choose Inspect.</source>
        <translation>勾選站點，然後選擇「檢查」。</translation>
    </message>
    <message>
        <source>Real controllers may differ from their manuals. An inspection only reads, and is safe during a firing. A trial settles the rest, on one ticked station that is stopped.</source>
        <translation>實際的控制器可能與說明書不同。檢查只會讀取，燒製期間也可安全進行。其餘問題可對一個已勾選且已停止的站進行試運行來確定。</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>關閉視窗(&amp;C)</translation>
    </message>
    <message>
        <source>Inspecting</source>
        <translation>正在檢查</translation>
    </message>
    <message>
        <source>Stations read: %1 of %2. Nothing was written.</source>
        <translation>已讀取的站：%1／%2。未寫入任何內容。</translation>
    </message>
    <message>
        <source>Save the inspection</source>
        <translation>儲存檢查結果</translation>
    </message>
    <message>
        <source>Inspections (*.json)</source>
        <translation>檢查結果 (*.json)</translation>
    </message>
    <message>
        <source>Run the trial</source>
        <translation>進行試運行</translation>
    </message>
    <message>
        <source>The furnace is not in use</source>
        <translation>爐子未在使用</translation>
    </message>
    <message>
        <source>Put back the settings of %1?</source>
        <translation>要放回 %1 的設定嗎？</translation>
    </message>
    <message>
        <source>Putting back overwrites what has been changed since in the settings that the trial used. Otherwise its output limit may stay 0, so that it does not heat.</source>
        <translation>放回會覆蓋試運行所用設定在此之後的更改。否則其輸出高限可能維持為 0，因而不會加熱。</translation>
    </message>
    <message>
        <source>Put them back</source>
        <translation>放回設定</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>維持現狀</translation>
    </message>
    <message>
        <source>Tick one station only.</source>
        <translation>只能勾選一個站。</translation>
    </message>
    <message>
        <source>The trial is done, and its settings are as they were.</source>
        <translation>試運行已完成，其設定與原來相同。</translation>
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
        <translation>關閉</translation>
    </message>
    <message>
        <source>Run Plant ▸ Check the register map.</source>
        <translation>請執行「廠區 ▸ 核對暫存器位址表」。</translation>
    </message>
    <message>
        <source>Waiting for your answer</source>
        <translation>等待您的回答</translation>
    </message>
    <message>
        <source>See Plant ▸ Inspect the stations.</source>
        <translation>請見「廠區 ▸ 檢查站點」。</translation>
    </message>
    <message>
        <source>Stop it on the Run page first.</source>
        <translation>請先在「燒製」頁停止它。</translation>
    </message>
    <message>
        <source>Sign in at the top right.</source>
        <translation>請在右上角登入。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>圖例</translation>
    </message>
    <message>
        <source>And %1 more pens. Cursors lists them all.</source>
        <translation>另有 %1 條曲線。「游標」會列出全部。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::LogView</name>
    <message>
        <source>Search the log</source>
        <translation>搜尋日誌</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類型</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>報警</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>寫入</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Registers that Rampsoak has written, ever. Writes wear a controller&apos;s memory.</source>
        <translation>Rampsoak 累計寫入暫存器的次數。寫入會損耗控制器的記憶體。</translation>
    </message>
    <message>
        <source>Nothing in the log fits.</source>
        <translation>日誌中沒有符合的項目。</translation>
    </message>
    <message>
        <source>The newest %1 that fit</source>
        <translation>符合條件的最新 %1 筆</translation>
    </message>
    <message>
        <source>Only the &amp;selected station</source>
        <translation>僅目前選取的站(&amp;S)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>User</source>
        <translation>使用者</translation>
    </message>
    <message>
        <source>What</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Nothing has been written.</source>
        <translation>尚未寫入任何內容。</translation>
    </message>
    <message>
        <source>Acknowledged by %1 at %2.</source>
        <translation>%1 已於 %2 確認。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MainWindow</name>
    <message>
        <source>Workspaces (*.json)</source>
        <translation>工作區 (*.json)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New workspace…</source>
        <translation>新增工作區(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>結束(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Plant</source>
        <translation>廠區(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Add a bus…</source>
        <translation>新增匯流排(&amp;A)…</translation>
    </message>
    <message>
        <source>Add the &amp;demo plant</source>
        <translation>新增示範廠區(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bus settings and scan…</source>
        <translation>匯流排設定與掃描(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Station settings…</source>
        <translation>站點設定(&amp;S)…</translation>
    </message>
    <message>
        <source>Change address or &amp;line…</source>
        <translation>變更位址或線路(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Check the register map…</source>
        <translation>核對暫存器位址表(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Remove the bus…</source>
        <translation>移除匯流排(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Monitor only</source>
        <translation>僅監看(&amp;M)</translation>
    </message>
    <message>
        <source>Blocks every write, a stop too.</source>
        <translation>阻擋所有寫入，連停止也不例外。</translation>
    </message>
    <message>
        <source>V&amp;iew</source>
        <translation>檢視(&amp;I)</translation>
    </message>
    <message>
        <source>He&amp;lp</source>
        <translation>說明(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Rampsoak</source>
        <translation>關於 Rampsoak(&amp;A)</translation>
    </message>
    <message>
        <source>Not saved – Rampsoak</source>
        <translation>未儲存 – Rampsoak</translation>
    </message>
    <message>
        <source>New workspace</source>
        <translation>新增工作區</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>儲存工作區</translation>
    </message>
    <message>
        <source>Remove %1 from the workspace?</source>
        <translation>要從工作區移除 %1 嗎？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>The Parameters page has changes that are neither written nor saved.</source>
        <translation>「參數」頁有尚未寫入也未儲存的變更。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Work on a controller is under way.</source>
        <translation>有控制器作業正在進行。</translation>
    </message>
    <message>
        <source>Let it finish, or cancel it.</source>
        <translation>請等它完成，或將它取消。</translation>
    </message>
    <message>
        <source>Open another workspace?</source>
        <translation>要開啟另一個工作區嗎？</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
    <message>
        <source>The data folder of the recording</source>
        <translation>記錄所用的資料目錄</translation>
    </message>
    <message>
        <source>Its stations&apos; names are forgotten, and their history stays. The controllers go on as they are.</source>
        <translation>各站的名稱會被清除，歷史資料會保留。控制器維持現狀繼續工作。</translation>
    </message>
    <message>
        <source>Close Rampsoak?</source>
        <translation>要關閉 Rampsoak 嗎？</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開啟(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近開啟(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save the workspace as…</source>
        <translation>另存工作區(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Browse a service&apos;s history…</source>
        <translation>瀏覽服務的歷史資料(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Publish to MQTT…</source>
        <translation>發布到 MQTT(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>鍵盤快速鍵(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Inspect the stations…</source>
        <translation>檢查站點(&amp;I)…</translation>
    </message>
    <message>
        <source>Go on recording without this window?</source>
        <translation>關閉此視窗後要繼續記錄嗎？</translation>
    </message>
    <message>
        <source>Keep recording</source>
        <translation>繼續記錄</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止記錄</translation>
    </message>
    <message>
        <source>If you stop, the record gets a gap. The controllers go on as they are either way.</source>
        <translation>若停止，記錄會有缺漏。無論如何，控制器都照常運作。</translation>
    </message>
    <message>
        <source>Saving the history…</source>
        <translation>正在儲存歷史資料…</translation>
    </message>
    <message>
        <source>A copy is saved as %1. Later changes do not go into it.</source>
        <translation>已將副本儲存為 %1。之後的變更不會寫入該副本。</translation>
    </message>
    <message>
        <source>&amp;Engines…</source>
        <translation>引擎(&amp;E)…</translation>
    </message>
    <message>
        <source>Workspaces, recipes and backups (*.json *.csv *.tsv *.txt *.xlsx *.ods)</source>
        <translation>工作區、配方與備份 (*.json *.csv *.tsv *.txt *.xlsx *.ods)</translation>
    </message>
    <message>
        <source>Finish or undo it on the Backups page.</source>
        <translation>請在「備份」頁完成或復原它。</translation>
    </message>
    <message>
        <source>An unsaved recipe was found. See the Recipes page.</source>
        <translation>發現未儲存的配方。請見「配方」頁。</translation>
    </message>
    <message>
        <source>&amp;Side list</source>
        <translation>側邊清單(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Events</source>
        <translation>事件(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Full screen: the wall view, or the trend</source>
        <translation>全螢幕：看板或趨勢(&amp;F)</translation>
    </message>
    <message>
        <source>Sound the &amp;alarms</source>
        <translation>報警時發聲(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Try the sound</source>
        <translation>試聽聲音(&amp;T)</translation>
    </message>
    <message>
        <source>The alarm sound could not be played, so alarms may not be heard.</source>
        <translation>無法播放報警聲，因此可能聽不到報警。</translation>
    </message>
    <message>
        <source>It needs speakers, and one of pacat, pw-cat and aplay.</source>
        <translation>需要喇叭，以及 pacat、pw-cat、aplay 之一。</translation>
    </message>
    <message>
        <source>If you keep recording, the history, planned starts, alerts, the status page, scheduled backups and MQTT go on until you stop them under File ▸ Engines, or the computer shuts down. Nothing shows an alarm on this screen meanwhile.</source>
        <translation>若繼續記錄，歷史資料、預約啟動、通知、狀態頁、排程備份與 MQTT 都會繼續，直到您在「檔案 ▸ 引擎」中停止，或電腦關機。這段期間本螢幕不會顯示任何報警。</translation>
    </message>
    <message>
        <source>The starts that are planned on it are cancelled.</source>
        <translation>其上的預約啟動會被取消。</translation>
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
        <translation>手機狀態頁(&amp;H)…</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
    <message>
        <source>&amp;Users…</source>
        <translation>使用者(&amp;U)…</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>使用者</translation>
    </message>
    <message>
        <source>Si&amp;gn in or out</source>
        <translation>登入或登出(&amp;G)</translation>
    </message>
    <message>
        <source>Change my pass&amp;word…</source>
        <translation>變更我的密碼(&amp;W)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MapDialog</name>
    <message>
        <source>Item</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>暫存器</translation>
    </message>
    <message>
        <source>State</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>This model has no inferred register.</source>
        <translation>此機型沒有推定的暫存器。</translation>
    </message>
    <message>
        <source>Check the register map</source>
        <translation>核對暫存器位址表</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>請選擇</translation>
    </message>
    <message>
        <source>What the panel shows</source>
        <translation>面板顯示的內容</translation>
    </message>
    <message>
        <source>Stand at this controller, and tell Rampsoak what its panel shows for each item. Rampsoak only reads, and finds the register that holds it. The map that you save applies to every %1.</source>
        <translation>請站在這台控制器前，將面板上各項目顯示的內容告訴 Rampsoak。Rampsoak 只會讀取，並找出存放該值的暫存器。儲存的位址表適用於每一台 %1。</translation>
    </message>
    <message>
        <source>The panel shows</source>
        <translation>面板顯示</translation>
    </message>
    <message>
        <source>Start &amp;over</source>
        <translation>重新開始(&amp;O)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在讀取</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2. Implausible: %3. What you leave out stays inferred.</source>
        <translation>已確認 %1／%2 項，%3 項不合理。未核對的項目仍屬推定。</translation>
    </message>
    <message>
        <source>Give what the panel shows first.</source>
        <translation>請先輸入面板顯示的內容。</translation>
    </message>
    <message>
        <source>The demo plant proves nothing about real controllers, so its map is not saved.</source>
        <translation>示範廠區無法證明實際控制器的情況，因此不儲存其位址表。</translation>
    </message>
    <message>
        <source>Work on a controller is under way.</source>
        <translation>有控制器作業正在進行。</translation>
    </message>
    <message>
        <source>Save when it has ended.</source>
        <translation>請在結束後再儲存。</translation>
    </message>
    <message>
        <source>The register map is saved as %1, and is in use.</source>
        <translation>暫存器位址表已儲存為 %1，並已啟用。</translation>
    </message>
    <message>
        <source>Close without saving the map?</source>
        <translation>不儲存位址表就關閉嗎？</translation>
    </message>
    <message>
        <source>What you have confirmed is forgotten.</source>
        <translation>已確認的內容將會遺失。</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比較(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save the map</source>
        <translation>儲存位址表(&amp;S)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::MemoryMap</name>
    <message>
        <source>Map of the controller&apos;s segments. The table of groups has the same.</source>
        <translation>控制器程序段的分布圖。組別表格中有相同的內容。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Notifier</name>
    <message>
        <source>Alarm: %1</source>
        <translation>報警：%1</translation>
    </message>
    <message>
        <source>%1 alarms</source>
        <translation>%1 項報警</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::OrderBar</name>
    <message>
        <source>Choose a recipe</source>
        <translation>選擇配方</translation>
    </message>
    <message>
        <source>R&amp;ecipe</source>
        <translation>配方(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Batch</source>
        <translation>批號(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Operator</source>
        <translation>操作員(&amp;O)</translation>
    </message>
    <message>
        <source>In the controller: %1</source>
        <translation>控制器中：%1</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>其他檔案…</translation>
    </message>
    <message>
        <source>The recipe to fire</source>
        <translation>要燒製的配方</translation>
    </message>
    <message>
        <source>Choose a recipe first.</source>
        <translation>請先選擇配方。</translation>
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
        <translation>共 %1 個站，%2 個正在運行程序。</translation>
    </message>
    <message>
        <source>In trouble: %1 (%2).</source>
        <translation>%1 個異常（%2）。</translation>
    </message>
    <message>
        <source>No station yet. Add some in Plant ▸ Bus settings and scan.</source>
        <translation>還沒有任何站。請在「廠區 ▸ 匯流排設定與掃描」中新增。</translation>
    </message>
    <message>
        <source>Stations: %1. With no reading: %3. Of the others, running a program: %2.</source>
        <translation>站數：%1。沒有讀值：%3。其餘之中正在執行程序：%2。</translation>
    </message>
    <message>
        <source>Leave (Esc)</source>
        <translation>離開 (Esc)</translation>
    </message>
    <message>
        <source>&amp;Wall view</source>
        <translation>看板(&amp;W)</translation>
    </message>
    <message>
        <source>With a planned start: %1.</source>
        <translation>已預約啟動：%1。</translation>
    </message>
    <message>
        <source>Stations: %1. None has a reading.</source>
        <translation>共 %1 個站，全都沒有讀值。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PageHeading</name>
    <message>
        <source>The station that this page works with, where it needs one.</source>
        <translation>本頁需要站點時所使用的站點。</translation>
    </message>
    <message>
        <source>The last reading was at %1.</source>
        <translation>最後一次讀數在 %1。</translation>
    </message>
    <message>
        <source>No controller</source>
        <translation>沒有控制器</translation>
    </message>
    <message>
        <source>Add a bus or the demo plant to fire a recipe.</source>
        <translation>請新增匯流排或示範廠區以燒製配方。</translation>
    </message>
    <message>
        <source>model not known yet</source>
        <translation>機型尚未得知</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
    <message>
        <source>This is the demo&apos;s history. Select a real station for yours.</source>
        <translation>這是示範廠區的歷史資料。選擇真實的站點即可看到您的資料。</translation>
    </message>
    <message>
        <source>SIMULATED, %1× speed</source>
        <translation>模擬，%1 倍速</translation>
    </message>
    <message>
        <source>MONITOR ONLY</source>
        <translation>僅監看</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>START PLANNED: %1</source>
        <translation>已預約啟動：%1</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PanelView</name>
    <message>
        <source>unknown device</source>
        <translation>未知裝置</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>離線</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>無讀值</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>無讀值</translation>
    </message>
    <message>
        <source>No value is shown until the station answers.</source>
        <translation>此站應答之前不會顯示數值。</translation>
    </message>
    <message>
        <source>No replica</source>
        <translation>沒有虛擬面板</translation>
    </message>
    <message>
        <source>The model file of the %1 describes no panel.</source>
        <translation>%1 的機型檔案沒有描述面板。</translation>
    </message>
    <message>
        <source>Other work is writing, so this key did nothing.</source>
        <translation>另有作業正在寫入，因此這次按鍵無效。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParameterModel</name>
    <message>
        <source>backup</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未讀取</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>讀取中…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>說明</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParameterTable</name>
    <message>
        <source>Parameters</source>
        <translation>參數</translation>
    </message>
    <message>
        <source>No parameter fits the search and the filter.</source>
        <translation>沒有符合搜尋與篩選條件的參數。</translation>
    </message>
    <message>
        <source>Select a station, or open a backup under Stations.</source>
        <translation>請選擇一個站，或從「站點」按鈕開啟備份。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ParametersPage</name>
    <message>
        <source>Backups (*.json)</source>
        <translation>備份 (*.json)</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜尋</translation>
    </message>
    <message>
        <source>Find a code, a name or help text</source>
        <translation>搜尋代碼、名稱或說明</translation>
    </message>
    <message>
        <source>Se&amp;gments</source>
        <translation>程序段(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Stations</source>
        <translation>站點(&amp;S)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>匯出(&amp;X)</translation>
    </message>
    <message>
        <source>As &amp;CSV or PDF…</source>
        <translation>CSV 或 PDF(&amp;C)…</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>參數</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>列印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <translation>重新讀取(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy to the others</source>
        <translation>複製到其他站(&amp;C)</translation>
    </message>
    <message>
        <source>Stages this value in every other station that is shown.</source>
        <translation>在顯示的其他各站中，將此值列為待寫入。</translation>
    </message>
    <message>
        <source>&amp;Undo this</source>
        <translation>復原此項(&amp;U)</translation>
    </message>
    <message>
        <source>Undo &amp;all…</source>
        <translation>全部復原(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the &amp;backup…</source>
        <translation>儲存備份(&amp;B)…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Review and &amp;write…</source>
        <translation>檢閱並寫入(&amp;W)…</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>全部顯示(&amp;A)</translation>
    </message>
    <message>
        <source>Show only the &amp;selected one</source>
        <translation>只顯示目前選取的站(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Open a backup…</source>
        <translation>開啟備份(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Close the backup</source>
        <translation>關閉備份(&amp;C)</translation>
    </message>
    <message>
        <source>%1 (backup)</source>
        <translation>%1（備份）</translation>
    </message>
    <message>
        <source>Staged: %1</source>
        <translation>待寫入：%1</translation>
    </message>
    <message>
        <source>It has no such register.</source>
        <translation>此站沒有這個暫存器。</translation>
    </message>
    <message>
        <source>It has not been read.</source>
        <translation>尚未讀取。</translation>
    </message>
    <message>
        <source>Stations left out: %1.</source>
        <translation>略過 %1 個站。</translation>
    </message>
    <message>
        <source>Undo all staged changes (%1)?</source>
        <translation>要復原所有待寫入的變更（%1 項）嗎？</translation>
    </message>
    <message>
        <source>None of them has been written or saved.</source>
        <translation>這些變更都尚未寫入或儲存。</translation>
    </message>
    <message>
        <source>Undo all</source>
        <translation>全部復原</translation>
    </message>
    <message>
        <source>Close the backup without saving?</source>
        <translation>不儲存就關閉備份嗎？</translation>
    </message>
    <message>
        <source>Its staged changes (%1) are lost.</source>
        <translation>其待寫入的變更（%1 項）將會遺失。</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>開啟備份</translation>
    </message>
    <message>
        <source>Save the edited backup</source>
        <translation>儲存編輯後的備份</translation>
    </message>
    <message>
        <source>Saved as %1. No controller was written to.</source>
        <translation>已儲存為 %1。未寫入任何控制器。</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>匯出表格</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv);;PDF (*.pdf)</source>
        <translation>試算表 (*.csv);;PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Saved as %1, without the staged changes.</source>
        <translation>已儲存為 %1，不含待寫入的變更。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已儲存為 %1。</translation>
    </message>
    <message>
        <source>Only &amp;differences</source>
        <translation>僅顯示差異(&amp;D)</translation>
    </message>
    <message>
        <source>† inferred register</source>
        <translation>† 推定的暫存器</translation>
    </message>
    <message>
        <source>The tuning is staged, and not written. Watch the first firing with it.</source>
        <translation>PID 已設為待寫入，尚未寫入。請留意使用它的第一次燒製。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PenList</name>
    <message>
        <source>Pens</source>
        <translation>曲線</translation>
    </message>
    <message>
        <source>Nothing has been recorded yet.</source>
        <translation>尚無任何記錄。</translation>
    </message>
    <message>
        <source>Click a heading for that value of every station.</source>
        <translation>點選欄標題可顯示所有站的該項數值。</translation>
    </message>
    <message>
        <source>%1: station %2 on %3, in %4</source>
        <translation>%1：%3 的 %2 號站，單位 %4</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PenTable</name>
    <message>
        <source>Pen</source>
        <translation>曲線</translation>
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
        <translation>請在左側勾選數值。</translation>
    </message>
    <message>
        <source>The pens&apos; values</source>
        <translation>各曲線的數值</translation>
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
        <translation>取消啟動…</translation>
    </message>
    <message>
        <source>Cancel the planned start of %1?</source>
        <translation>取消 %1 的預約啟動？</translation>
    </message>
    <message>
        <source>If you cancel that, the recipe stays in the controller, and nothing heats.</source>
        <translation>取消後，配方仍留在控制器中，不會加熱。</translation>
    </message>
    <message>
        <source>Do not start it</source>
        <translation>不要啟動</translation>
    </message>
    <message>
        <source>Keep the plan</source>
        <translation>保留預約</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Plant</name>
    <message>
        <source>Workspace</source>
        <translation>工作區</translation>
    </message>
    <message>
        <source>Monitor only: nothing is written.</source>
        <translation>僅監看：不會寫入任何內容。</translation>
    </message>
    <message>
        <source>Writing is allowed again.</source>
        <translation>已恢復允許寫入。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
    <message>
        <source>These lines are held by %1, so this window shows and changes its plant: %2.</source>
        <translation>這些線路由%1佔用，因此本視窗顯示並變更的是它的廠區：%2。</translation>
    </message>
    <message>
        <source>It does not record: %1. Add them under Bus settings.</source>
        <translation>它沒有記錄：%1。請在「匯流排設定」中加入。</translation>
    </message>
    <message>
        <source>This bus has been changed in another window.</source>
        <translation>此匯流排已在另一個視窗中被變更。</translation>
    </message>
    <message>
        <source>The engine has stopped reporting on this bus.</source>
        <translation>引擎已停止回報此匯流排。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::PlantTree</name>
    <message>
        <source>offline</source>
        <translation>離線</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1（模擬）</translation>
    </message>
    <message>
        <source>The plant, its buses and their stations</source>
        <translation>廠區、其匯流排及各站點</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ProgramsPage</name>
    <message>
        <source>Group</source>
        <translation>組別</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>歷時</translation>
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
        <translation>控制器中的組別</translation>
    </message>
    <message>
        <source>S&amp;elect</source>
        <translation>選定(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Open in editor</source>
        <translation>在編輯器中開啟(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>刪除(&amp;D)…</translation>
    </message>
    <message>
        <source>C&amp;hange…</source>
        <translation>變更(&amp;H)…</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新讀取</translation>
    </message>
    <message>
        <source>No group is selected.</source>
        <translation>未選定組別。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>讀取中…</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>已選定</translation>
    </message>
    <message>
        <source>half written</source>
        <translation>未寫完</translation>
    </message>
    <message>
        <source>CT read 0, so the controller&apos;s times were taken as seconds.</source>
        <translation>CT 讀值為 0，因此控制器的時間視為秒。</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>正在選定</translation>
    </message>
    <message>
        <source>The group in %1 is selected.</source>
        <translation>已選定%1的組別。</translation>
    </message>
    <message>
        <source>Deleting</source>
        <translation>正在刪除</translation>
    </message>
    <message>
        <source>Delete the group in %1 of %2?</source>
        <translation>要刪除 %2 中%1的組別嗎？</translation>
    </message>
    <message>
        <source>Its segments are set to 0. To keep it, open it in the editor and save it first.</source>
        <translation>其各段將設為 0。若要保留，請先在編輯器中開啟並儲存。</translation>
    </message>
    <message>
        <source>Delete the group</source>
        <translation>刪除組別</translation>
    </message>
    <message>
        <source>The group in %1 is deleted.</source>
        <translation>已刪除%1的組別。</translation>
    </message>
    <message>
        <source>Writing the settings</source>
        <translation>正在寫入設定</translation>
    </message>
    <message>
        <source>It holds no program. Choose a recipe on the Run page.</source>
        <translation>其中沒有程序。請在「燒製」頁選擇配方。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::Readouts</name>
    <message>
        <source>The program&apos;s progress</source>
        <translation>程序的進度</translation>
    </message>
    <message>
        <source>PV, measured</source>
        <translation>PV 測量值</translation>
    </message>
    <message>
        <source>SV, setpoint</source>
        <translation>SV 設定值</translation>
    </message>
    <message>
        <source>MV, output</source>
        <translation>MV 輸出</translation>
    </message>
    <message>
        <source>No reading</source>
        <translation>沒有讀數</translation>
    </message>
    <message>
        <source>Started now, it would finish</source>
        <translation>若現在啟動，將結束於</translation>
    </message>
    <message>
        <source>A program was running at the last reading. The controller goes on by itself, if it has power.</source>
        <translation>最後一次讀數時有程序在運行。只要有電，控制器會自行繼續。</translation>
    </message>
    <message>
        <source>In alarm: %1.</source>
        <translation>報警中：%1。</translation>
    </message>
    <message>
        <source>In manual mode: the output stays where it is, whatever the temperature does.</source>
        <translation>手動模式：無論溫度如何，輸出都維持不變。</translation>
    </message>
    <message>
        <source>Auto-tuning: PV swings around SV.</source>
        <translation>自動演算中：PV 在 SV 上下擺動。</translation>
    </message>
    <message>
        <source>Its own alarms cannot be read</source>
        <translation>無法讀取其本身的報警</translation>
    </message>
    <message>
        <source>How much of the whole program is done.</source>
        <translation>整個程序已完成的比例。</translation>
    </message>
    <message>
        <source>As planned, it finishes about</source>
        <translation>依預約，約結束於</translation>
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
        <translation>依站點</translation>
    </message>
    <message>
        <source>Changing it converts every temperature and rate.</source>
        <translation>變更單位會換算所有溫度與斜率。</translation>
    </message>
    <message>
        <source>The temperature that the first step is timed and drawn from.</source>
        <translation>第一個步驟從此溫度開始計時與繪製。</translation>
    </message>
    <message>
        <source>How far PV may stray during a soak. It is not written to the controller.</source>
        <translation>恆溫期間容許 PV 偏離的幅度。不會寫入控制器。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>單位(&amp;U)</translation>
    </message>
    <message>
        <source>Starts &amp;at</source>
        <translation>起始溫度(&amp;A)</translation>
    </message>
    <message>
        <source>Soak &amp;tolerance</source>
        <translation>恆溫容差(&amp;T)</translation>
    </message>
    <message>
        <source>rename</source>
        <translation>重新命名</translation>
    </message>
    <message>
        <source>edit the notes</source>
        <translation>編輯備註</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>變更起始溫度</translation>
    </message>
    <message>
        <source>change the tolerance</source>
        <translation>變更容差</translation>
    </message>
    <message>
        <source>convert</source>
        <translation>換算</translation>
    </message>
    <message>
        <source>change the allowances</source>
        <translation>變更寬限</translation>
    </message>
    <message>
        <source>Allowances…</source>
        <translation>寬限…</translation>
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
        <translation>鍵盤按鍵：%1。按住 Shift 等於同時按 SET。按滑鼠右鍵可按住一個鍵，以組成任意組合鍵。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::ResponseChart</name>
    <message>
        <source>mean response</source>
        <translation>平均應答時間</translation>
    </message>
    <message>
        <source>slowest</source>
        <translation>最慢</translation>
    </message>
    <message>
        <source>Response times by station</source>
        <translation>各站的應答時間</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RestoreDialog</name>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Show the plan</source>
        <translation>顯示計畫</translation>
    </message>
    <message>
        <source>Gets the settings of</source>
        <translation>套用哪一站的設定</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Restore from the backup of %1</source>
        <translation>從 %1 的備份還原</translation>
    </message>
    <message>
        <source>Settings &amp;from</source>
        <translation>設定來源(&amp;F)</translation>
    </message>
    <message>
        <source>Saved station for %1</source>
        <translation>%1 所用的備份站</translation>
    </message>
    <message>
        <source>not in this backup</source>
        <translation>不在此備份中</translation>
    </message>
    <message>
        <source>each station&apos;s own</source>
        <translation>各站自己的設定</translation>
    </message>
    <message>
        <source>Everything of the %1</source>
        <translation>%1 的全部設定</translation>
    </message>
    <message>
        <source>Choose whose settings these get, or untick them: %1.</source>
        <translation>請為這些站選擇設定來源，或取消勾選：%1。</translation>
    </message>
    <message>
        <source>Stop a program that is &amp;running. Otherwise its station is left out.</source>
        <translation>停止運行中的程序（未勾選則略過該站）(&amp;R)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RestoreView</name>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>After a restore, this shows how it came out for each station.</source>
        <translation>還原後，此處會顯示各站的結果。</translation>
    </message>
    <message>
        <source>Last restore</source>
        <translation>上次還原</translation>
    </message>
    <message>
        <source>There is no restore of these stations to undo.</source>
        <translation>這些站沒有可撤銷的還原。</translation>
    </message>
    <message>
        <source>Checking the stations</source>
        <translation>正在檢查各站</translation>
    </message>
    <message>
        <source>Not restored: %1 of %2 stations.</source>
        <translation>%2 站中有 %1 站未還原。</translation>
    </message>
    <message>
        <source>Restored and verified.</source>
        <translation>已還原並驗證。</translation>
    </message>
    <message>
        <source>Nothing to restore: the stations hold these settings already.</source>
        <translation>無需還原：各站已是這些設定。</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的設定已存於 %1。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunButtons</name>
    <message>
        <source>&amp;Start…</source>
        <translation>啟動(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>暫停(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>繼續(&amp;R)</translation>
    </message>
    <message>
        <source>+&amp;10 min…</source>
        <translation>+&amp;10 分鐘…</translation>
    </message>
    <message>
        <source>S&amp;kip…</source>
        <translation>跳過(&amp;K)…</translation>
    </message>
    <message>
        <source>S&amp;top…</source>
        <translation>停止(&amp;T)…</translation>
    </message>
    <message>
        <source>Pauses the program&apos;s clock. The furnace stays at the present SV.</source>
        <translation>暫停程序的計時。爐子維持在目前的 SV。</translation>
    </message>
    <message>
        <source>Lengthens the running step, for this firing only.</source>
        <translation>延長運行中的步驟，只適用於本次燒製。</translation>
    </message>
    <message>
        <source>Leaves the running step for the next.</source>
        <translation>離開運行中的步驟，進入下一步驟。</translation>
    </message>
    <message>
        <source>Downloads the recipe now. The engine starts it at a time that you choose.</source>
        <translation>現在下載配方，由引擎在您選擇的時間啟動。</translation>
    </message>
    <message>
        <source>Later…</source>
        <translation>稍後…</translation>
    </message>
    <message>
        <source>&quot;Monitor only&quot; is on. Turn that off, or stop the program at the controller&apos;s own panel.</source>
        <translation>「僅監看」已啟用。請將它關閉，或在控制器本身的面板上停止程序。</translation>
    </message>
    <message>
        <source>Ends the firing for good.</source>
        <translation>徹底結束這次燒製。</translation>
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
        <translation>圖中顯示的內容</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>標籤…</translation>
    </message>
    <message>
        <source>&amp;Certificate…</source>
        <translation>證明書(&amp;C)…</translation>
    </message>
    <message>
        <source>B&amp;y hand</source>
        <translation>手動操作(&amp;Y)</translation>
    </message>
    <message>
        <source>Shows the fixed setpoint, the manual output and the auto-tune.</source>
        <translation>顯示定值、手動輸出和自動演算。</translation>
    </message>
    <message>
        <source>A program is running, so this recipe cannot be started now.</source>
        <translation>有程序在運行，因此現在無法啟動此配方。</translation>
    </message>
    <message>
        <source>Last firing: %1</source>
        <translation>上次燒製：%1</translation>
    </message>
    <message>
        <source>Slows those ramps to what the furnace can do, for this firing only.</source>
        <translation>將這些升降溫放慢到爐子能做到的速度，只適用於本次燒製。</translation>
    </message>
    <message>
        <source>Plot: the firing</source>
        <translation>圖：本次燒製</translation>
    </message>
    <message>
        <source>Plot: last 2 min</source>
        <translation>圖：最近 2 分鐘</translation>
    </message>
    <message>
        <source>Plot: last 10 min</source>
        <translation>圖：最近 10 分鐘</translation>
    </message>
    <message>
        <source>Plot: last hour</source>
        <translation>圖：最近 1 小時</translation>
    </message>
    <message>
        <source>Where there is no firing, the plot has the last 10 min.</source>
        <translation>沒有燒製時，圖中顯示最近 10 分鐘。</translation>
    </message>
    <message>
        <source>And %1 more, which Start lists.</source>
        <translation>另有 %1 項，「啟動」時會列出。</translation>
    </message>
    <message>
        <source>No rate is slow enough: the furnace is not expected to get there at all.</source>
        <translation>再慢的斜率也不行：預計爐子根本到不了該溫度。</translation>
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
        <translation>段號</translation>
    </message>
    <message>
        <source>Segment to jump to</source>
        <translation>要跳到的段號</translation>
    </message>
    <message>
        <source>New countdown</source>
        <translation>新的倒計時</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>無讀值</translation>
    </message>
    <message>
        <source>&amp;Jump…</source>
        <translation>跳段(&amp;J)…</translation>
    </message>
    <message>
        <source>Set &amp;countdown…</source>
        <translation>設定倒計時(&amp;C)…</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>暫停</translation>
    </message>
    <message>
        <source>Programs: Hold</source>
        <translation>程序：暫停</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::RunsPage</name>
    <message>
        <source>Search the runs</source>
        <translation>搜尋運行記錄</translation>
    </message>
    <message>
        <source>The chosen runs, from their starts</source>
        <translation>所選的運行，各自從起點算起</translation>
    </message>
    <message>
        <source>Ctrl+click more runs to lay them over the first.</source>
        <translation>按住 Ctrl 點選其他運行，可疊加在第一個上。</translation>
    </message>
    <message>
        <source>A run is recorded by itself whenever a program runs on a connected station.</source>
        <translation>已連線的站只要運行程序，就會自動記錄。</translation>
    </message>
    <message>
        <source>No run fits.</source>
        <translation>沒有符合的運行記錄。</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>運行 %1</translation>
    </message>
    <message>
        <source>run %1, from when first seen</source>
        <translation>運行 %1，自首次記錄起</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>計畫</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>運行記錄</translation>
    </message>
    <message>
        <source>Find a batch, recipe, operator or station</source>
        <translation>搜尋批號、配方、操作員或站點</translation>
    </message>
    <message>
        <source>Letter&amp;head…</source>
        <translation>信頭(&amp;H)…</translation>
    </message>
    <message>
        <source>La&amp;bels…</source>
        <translation>標籤(&amp;B)…</translation>
    </message>
    <message>
        <source>Ce&amp;rtificate…</source>
        <translation>證明書(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::SourceTable</name>
    <message>
        <source>as it says</source>
        <translation>依其所寫</translation>
    </message>
    <message>
        <source>The cells of the schedule</source>
        <translation>燒成表的儲存格</translation>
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
        <translation>單位</translation>
    </message>
    <message>
        <source>Role of column %1</source>
        <translation>第 %1 欄的用途</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>第 %1 欄的單位</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StationChoice</name>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>The &amp;selected one</source>
        <translation>僅目前選取的站(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>全選(&amp;A)</translation>
    </message>
    <message>
        <source>N&amp;one</source>
        <translation>全不選(&amp;O)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StationDialog</name>
    <message>
        <source>Settings of station %1</source>
        <translation>%1 號站的設定</translation>
    </message>
    <message>
        <source>&amp;Trust inferred registers</source>
        <translation>信任推定的暫存器(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名稱(&amp;N)</translation>
    </message>
    <message>
        <source>Temperature &amp;unit</source>
        <translation>溫度單位(&amp;U)</translation>
    </message>
    <message>
        <source>The controller&apos;s unit cannot be read, so give the one on its panel. No value is converted.</source>
        <translation>控制器的單位無法讀取，請依其面板指定。數值不會換算。</translation>
    </message>
    <message>
        <source>Some registers are our best reading of an unclear manual, and none has been tried on a real controller. Plant ▸ Check the register map confirms them one by one. Tick this only to write them without that check.</source>
        <translation>部分暫存器是我們對不明確的說明書所做的推定，且都未在實際的控制器上試過。「廠區 ▸ 核對暫存器位址表」可逐一確認。只有想不經核對就寫入時，才勾選此項。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StepModel</name>
    <message>
        <source>The recipe is in %1.</source>
        <translation>配方的單位是 %1。</translation>
    </message>
    <message>
        <source>A level step has no rate.</source>
        <translation>溫度不變的步驟沒有斜率。</translation>
    </message>
    <message>
        <source>Give it another target first.</source>
        <translation>請先指定不同的終點溫度。</translation>
    </message>
    <message>
        <source>At a rate of 0, the target is never reached.</source>
        <translation>斜率為 0 時，永遠到不了終點溫度。</translation>
    </message>
    <message>
        <source>Type it like 1 h 30, or 90.</source>
        <translation>請輸入 1 h 30 或 90 這樣的形式。</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>步驟 %1</translation>
    </message>
    <message>
        <source>change step %1</source>
        <translation>變更步驟 %1</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::StepTable</name>
    <message>
        <source>The recipe&apos;s steps</source>
        <translation>配方的步驟</translation>
    </message>
    <message>
        <source>Add step</source>
        <translation>新增步驟</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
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
        <translation>剪下</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼上</translation>
    </message>
    <message>
        <source>add a step</source>
        <translation>新增步驟</translation>
    </message>
    <message>
        <source>delete steps</source>
        <translation>刪除步驟</translation>
    </message>
    <message>
        <source>move steps</source>
        <translation>移動步驟</translation>
    </message>
    <message>
        <source>paste steps</source>
        <translation>貼上步驟</translation>
    </message>
    <message>
        <source>Add a step, double-click in the plot, paste a table from a spreadsheet, or start from the library.</source>
        <translation>請新增步驟、在圖中按兩下、從試算表貼上表格，或從配方庫開始。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TimelineView</name>
    <message>
        <source>When</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站點</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>變更</translation>
    </message>
    <message>
        <source>This shows what changed from each backup to the next. Take or schedule one.</source>
        <translation>此處顯示各次備份之間的變更。請先備份，或設定定時備份。</translation>
    </message>
    <message>
        <source>Restore as it was &amp;before…</source>
        <translation>還原到變更之前(&amp;B)…</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>時間軸</translation>
    </message>
    <message>
        <source>Only the selec&amp;ted station</source>
        <translation>僅目前選取的站(&amp;T)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TraitsBox</name>
    <message>
        <source>not confirmed</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>&amp;Programs count in</source>
        <translation>程序的計時單位(&amp;P)</translation>
    </message>
    <message>
        <source>What is known of the unit shows once it answers.</source>
        <translation>控制器應答後，會顯示對它已知的資料。</translation>
    </message>
    <message>
        <source>The controller was replaced: &amp;forget what is known of it</source>
        <translation>控制器已更換：清除對它已知的資料(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;What is known of this unit</source>
        <translation>對此控制器已知的資料(&amp;W)</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TrendView</name>
    <message>
        <source>Trend of PV, SV and MV</source>
        <translation>PV、SV 與 MV 的趨勢</translation>
    </message>
    <message>
        <source>MV, %</source>
        <translation>MV（%）</translation>
    </message>
    <message>
        <source>PV and SV, %1</source>
        <translation>PV 與 SV（%1）</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::TrendsPage</name>
    <message>
        <source>Keeps the present at the right edge.</source>
        <translation>讓目前時刻保持在最右側。</translation>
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
        <translation>時間範圍</translation>
    </message>
    <message>
        <source>&amp;Cursors</source>
        <translation>游標(&amp;C)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>匯出(&amp;X)</translation>
    </message>
    <message>
        <source>The plot as &amp;PNG…</source>
        <translation>圖表存成 PNG(&amp;P)…</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趨勢</translation>
    </message>
    <message>
        <source>fr&amp;om</source>
        <translation>起點(&amp;O)</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>新增備註(&amp;N)…</translation>
    </message>
    <message>
        <source>A %1, B %2, %3 apart</source>
        <translation>A %1，B %2，相隔 %3</translation>
    </message>
    <message>
        <source>Zoom in for older marks.</source>
        <translation>放大可看到較早的標記。</translation>
    </message>
    <message>
        <source>Tick a pen of the station that the note is about.</source>
        <translation>請勾選備註所屬站點的一條曲線。</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>新增備註</translation>
    </message>
    <message>
        <source>For the stations shown, at %1. For another time, put cursor A there.</source>
        <translation>用於顯示中的各站，時間為 %1。若要指定其他時間，請將游標 A 移到該處。</translation>
    </message>
    <message>
        <source>The note &quot;%1&quot; was not saved.</source>
        <translation>備註「%1」未儲存。</translation>
    </message>
    <message>
        <source>Li&amp;ve</source>
        <translation>即時(&amp;V)</translation>
    </message>
    <message>
        <source>Leave (Esc)</source>
        <translation>離開 (Esc)</translation>
    </message>
    <message>
        <source>F&amp;ull screen</source>
        <translation>全螢幕(&amp;U)</translation>
    </message>
    <message>
        <source>CSV with a c&amp;olumn for each pen…</source>
        <translation>CSV，每條曲線一欄(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;CSV with a row for each sample…</source>
        <translation>CSV，每筆取樣一列(&amp;C)…</translation>
    </message>
    <message>
        <source>Fit &amp;Y</source>
        <translation>Y 軸適配(&amp;Y)</translation>
    </message>
    <message>
        <source>Undoes a zoom of the temperature axis. Zoom it with the wheel over that axis, or with Ctrl and the wheel.</source>
        <translation>取消溫度軸的縮放。在該軸上滾動滾輪，或按住 Ctrl 滾動，即可縮放。</translation>
    </message>
    <message>
        <source>The legend has the values at %1.</source>
        <translation>圖例顯示 %1 時的值。</translation>
    </message>
    <message>
        <source>▲▬ alarm, while it lasts   ◆ write   ● note   | segment   hatched: no reading.   Point at a mark to read it.</source>
        <translation>▲▬ 報警及其持續時間   ◆ 寫入   ● 備註   | 段   斜線區：無讀數。   指向標記即可查看內容。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::UnfinishedBanner</name>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Finish it…</source>
        <translation>完成還原…</translation>
    </message>
    <message>
        <source>Undo it…</source>
        <translation>撤銷還原…</translation>
    </message>
    <message>
        <source>Forget it…</source>
        <translation>不再提示…</translation>
    </message>
    <message>
        <source>Leave these stations as they are, and stop telling of them?</source>
        <translation>要讓這些站維持現狀，且不再提示嗎？</translation>
    </message>
    <message>
        <source>The settings from before are in %1.</source>
        <translation>先前的設定已存於 %1。</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>不再提示</translation>
    </message>
    <message>
        <source>Its stations are on no bus of this workspace.</source>
        <translation>其站點不在此工作區的任何匯流排上。</translation>
    </message>
</context>
<context>
    <name>rampsoak::ui::UserCorner</name>
    <message>
        <source>Nobody is signed in: watch and stop only</source>
        <translation>無人登入：只能查看與停止</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>登出</translation>
    </message>
    <message>
        <source>Sign in…</source>
        <translation>登入…</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>廠區</translation>
    </message>
    <message>
        <source>%1 was signed out, as the window was idle.</source>
        <translation>視窗閒置，%1 已被登出。</translation>
    </message>
</context>
<context>
    <name>recipes</name>
    <message>
        <source>Bisque firing</source>
        <translation>素燒</translation>
    </message>
    <message>
        <source>Dries on reduced power, then rises slowly through the quartz inversion. An example only: take your figures from your own process sheet.</source>
        <translation>先以較低功率烘乾，再緩慢升溫通過石英相變點。僅為範例：實際數值請依您自己的製程單。</translation>
    </message>
    <message>
        <source>Debind and sinter</source>
        <translation>脫脂與燒結</translation>
    </message>
    <message>
        <source>Burns the binder out in two holds before the rise to sintering heat. An example only: take your figures from your own process sheet.</source>
        <translation>以兩次恆溫燒除黏結劑，再升到燒結溫度。僅為範例：實際數值請依您自己的製程單。</translation>
    </message>
    <message>
        <source>Glass anneal</source>
        <translation>玻璃退火</translation>
    </message>
    <message>
        <source>Soaks at the annealing point, and cools slowly past the strain point. An example only: take your figures from your own process sheet.</source>
        <translation>在退火點恆溫，再緩慢降溫通過應變點。僅為範例：實際數值請依您自己的製程單。</translation>
    </message>
    <message>
        <source>Short trial</source>
        <translation>簡短試運行</translation>
    </message>
    <message>
        <source>Half an hour at low heat, to see that a controller follows. An example only: take your figures from your own process sheet.</source>
        <translation>低溫運行半小時，確認控制器能跟隨程序。僅為範例：實際數值請依您自己的製程單。</translation>
    </message>
    <message>
        <source>Stress relief of steel</source>
        <translation>鋼材應力消除</translation>
    </message>
    <message>
        <source>Heats evenly, soaks, and cools slowly. An example only: take your figures from your own process sheet.</source>
        <translation>均勻加熱、恆溫，再緩慢冷卻。僅為範例：實際數值請依您自己的製程單。</translation>
    </message>
</context>
</TS>
