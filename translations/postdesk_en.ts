<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Postdesk</name>
    <message numerus="yes">
        <source>%n not available, and why</source>
        <translation>
            <numerusform>%n service is not available: see why</numerusform>
            <numerusform>%n services are not available: see why</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) for today on no form yet. One scan of the form accepts them all.</source>
        <translation>
            <numerusform>%n label for today is on no form yet.</numerusform>
            <numerusform>%n labels for today are on no form yet. One scan of the form accepts them all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) on the form.</source>
        <translation>
            <numerusform>%n label on the form.</numerusform>
            <numerusform>%n labels on the form.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n package(s) tracked. Each is asked about at most twice an hour.</source>
        <translation>
            <numerusform>%n package tracked. It is asked about at most twice an hour.</numerusform>
            <numerusform>%n packages tracked. Each is asked about at most twice an hour.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n with a problem</source>
        <translation>
            <numerusform>%n has a problem</numerusform>
            <numerusform>%n have a problem</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n order(s) added.</source>
        <translation>
            <numerusform>%1: %n order added.</numerusform>
            <numerusform>%1: %n orders added.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) skipped: %1 (row %2).</source>
        <translation>
            <numerusform>%n row skipped: %1 (row %2).</numerusform>
            <numerusform>%n rows skipped: %1 (rows %2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) for %1, which is %2 less than retail</source>
        <translation>
            <numerusform>%n order for %1, which is %2 less than retail</numerusform>
            <numerusform>%n orders for %1, which is %2 less than retail</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) bought for %1</source>
        <translation>
            <numerusform>%n label bought for %1</numerusform>
            <numerusform>%n labels bought for %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Buy %n label(s) for %1 at published prices?</source>
        <translation>
            <numerusform>Buy %n label for %1 at published prices?</numerusform>
            <numerusform>Buy %n labels for %1 at published prices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Forever stamp(s)</source>
        <translation>
            <numerusform>%n Forever stamp</numerusform>
            <numerusform>%n Forever stamps</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Global Forever stamp(s)</source>
        <translation>
            <numerusform>%n Global Forever stamp</numerusform>
            <numerusform>%n Global Forever stamps</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n additional-ounce stamp(s)</source>
        <translation>
            <numerusform>%n additional-ounce stamp</numerusform>
            <numerusform>%n additional-ounce stamps</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n label(s) will ship on %1, with no SCAN form yet.</source>
        <translation>
            <numerusform>%n label will ship on %1, with no SCAN form yet.</numerusform>
            <numerusform>%n labels will ship on %1, with no SCAN form yet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n held order(s) will not be bought now.</source>
        <translation>
            <numerusform>%n held order will not be bought now.</numerusform>
            <numerusform>%n held orders will not be bought now.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sale(s)</source>
        <translation>
            <numerusform>%n sale</numerusform>
            <numerusform>%n sales</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n line</numerusform>
            <numerusform>%n lines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) (%1)</source>
        <translation>
            <numerusform>%n order (%1)</numerusform>
            <numerusform>%n orders (%1)</numerusform>
        </translation>
    </message>
</context>
</TS>
