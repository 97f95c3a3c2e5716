<routes>
    <vType id="car" carFollowModel="IDM" accel="1.8" decel="4.5" tau="1.0" length="5" minGap="2" speedDev="0" />
    <vType id="walker" vClass="pedestrian" />

    <flow id="fromN" type="car" from="NC" to="CS" begin="0" end="900" period="exp(0.0625)" departSpeed="max" />
    <flow id="fromE" type="car" from="EC" to="CW" begin="0" end="900" period="exp(0.0625)" departSpeed="max" />
    <flow id="fromS" type="car" from="SC" to="CN" begin="0" end="900" period="exp(0.0625)" departSpeed="max" />
    <flow id="fromW" type="car" from="WC" to="CE" begin="0" end="900" period="exp(0.0625)" departSpeed="max" />

    <personFlow id="crossNa" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="-12">
        <walk from="NC" to="CN" arrivalPos="12" />
    </personFlow>
    <personFlow id="crossNb" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="12">
        <walk from="CN" to="NC" arrivalPos="-12" />
    </personFlow>
    <personFlow id="crossEa" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="-12">
        <walk from="EC" to="CE" arrivalPos="12" />
    </personFlow>
    <personFlow id="crossEb" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="12">
        <walk from="CE" to="EC" arrivalPos="-12" />
    </personFlow>
    <personFlow id="crossSa" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="-12">
        <walk from="SC" to="CS" arrivalPos="12" />
    </personFlow>
    <personFlow id="crossSb" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="12">
        <walk from="CS" to="SC" arrivalPos="-12" />
    </personFlow>
    <personFlow id="crossWa" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="-12">
        <walk from="WC" to="CW" arrivalPos="12" />
    </personFlow>
    <personFlow id="crossWb" type="walker" begin="0" end="900" period="exp(0.0069444)" departPos="12">
        <walk from="CW" to="WC" arrivalPos="-12" />
    </personFlow>
</routes>