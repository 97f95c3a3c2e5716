<routes>
    <vType id="car" carFollowModel="IDM" accel="1.8" decel="4.5" tau="1.0" length="5" minGap="2" speedDev="0" />
    <vType id="walker" vClass="pedestrian" />

    <flow id="fromN" type="car" from="NC" to="CS" begin="0" end="900" period="exp(0.16667)" departSpeed="max" />
    <flow id="fromE" type="car" from="EC" to="CW" begin="0" end="900" period="exp(0.16667)" departSpeed="max" />
    <flow id="fromS" type="car" from="SC" to="CN" begin="0" end="900" period="exp(0.16667)" departSpeed="max" />
    <flow id="fromW" type="car" from="WC" to="CE" begin="0" end="900" period="exp(0.16667)" departSpeed="max" />

    </routes>