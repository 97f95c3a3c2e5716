<!-- Twenty pairs, with 2,310 veh/h in all. -->
<routes>
    <flow id="AB" from="A-J1" to="J3-B" end="1800" period="exp(0.10000)" departSpeed="max"/>
    <flow id="AC" from="A-J1" to="J4-C" end="1800" period="exp(0.02778)" departSpeed="max"/>
    <flow id="AD" from="A-J1" to="J5-D" end="1800" period="exp(0.04722)" departSpeed="max"/>
    <flow id="AE" from="A-J1" to="J6-E" end="1800" period="exp(0.01667)" departSpeed="max"/>
    <flow id="BA" from="B-J3" to="J1-A" end="1800" period="exp(0.10000)" departSpeed="max"/>
    <flow id="BC" from="B-J3" to="J4-C" end="1800" period="exp(0.00833)" departSpeed="max"/>
    <flow id="BD" from="B-J3" to="J5-D" end="1800" period="exp(0.02500)" departSpeed="max"/>
    <flow id="BE" from="B-J3" to="J6-E" end="1800" period="exp(0.01389)" departSpeed="max"/>
    <flow id="CA" from="C-J4" to="J1-A" end="1800" period="exp(0.04167)" departSpeed="max"/>
    <flow id="CB" from="C-J4" to="J3-B" end="1800" period="exp(0.01667)" departSpeed="max"/>
    <flow id="CD" from="C-J4" to="J5-D" end="1800" period="exp(0.01111)" departSpeed="max"/>
    <flow id="CE" from="C-J4" to="J6-E" end="1800" period="exp(0.04167)" departSpeed="max"/>
    <flow id="DA" from="D-J5" to="J1-A" end="1800" period="exp(0.03611)" departSpeed="max"/>
    <flow id="DB" from="D-J5" to="J3-B" end="1800" period="exp(0.03889)" departSpeed="max"/>
    <flow id="DC" from="D-J5" to="J4-C" end="1800" period="exp(0.00833)" departSpeed="max"/>
    <flow id="DE" from="D-J5" to="J6-E" end="1800" period="exp(0.00833)" departSpeed="max"/>
    <flow id="EA" from="E-J6" to="J1-A" end="1800" period="exp(0.01111)" departSpeed="max"/>
    <flow id="EB" from="E-J6" to="J3-B" end="1800" period="exp(0.03611)" departSpeed="max"/>
    <flow id="EC" from="E-J6" to="J4-C" end="1800" period="exp(0.04167)" departSpeed="max"/>
    <flow id="ED" from="E-J6" to="J5-D" end="1800" period="exp(0.01111)" departSpeed="max"/>
</routes>
