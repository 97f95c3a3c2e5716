<additional>
    <inductionLoop id="E312-off37w_0" lane="E312-off37w_0" pos="1827" period="300" file="NUL"/>
    <inductionLoop id="E312-off37w_1" lane="E312-off37w_1" pos="1827" period="300" file="NUL"/>
    <inductionLoop id="N254-sloe_0" lane="N254-sloe_0" pos="1257" period="300" file="NUL"/>
    <inductionLoop id="N254-sloe_1" lane="N254-sloe_1" pos="1257" period="300" file="NUL"/>
    <inductionLoop id="N57-vrouwenpolder_0" lane="N57-vrouwenpolder_0" pos="1366" period="300" file="NUL"/>
    <inductionLoop id="N57-vrouwenpolder_1" lane="N57-vrouwenpolder_1" pos="1366" period="300" file="NUL"/>
    <inductionLoop id="dampoort-exit38_0" lane="dampoort-exit38_0" pos="697" period="300" file="NUL"/>
    <inductionLoop id="dampoort-exit38_1" lane="dampoort-exit38_1" pos="697" period="300" file="NUL"/>
    <inductionLoop id="dampoort-veersepoort_0" lane="dampoort-veersepoort_0" pos="790" period="300" file="NUL"/>
    <inductionLoop id="dampoort-veersepoort_1" lane="dampoort-veersepoort_1" pos="790" period="300" file="NUL"/>
    <inductionLoop id="exit38-dampoort_0" lane="exit38-dampoort_0" pos="697" period="300" file="NUL"/>
    <inductionLoop id="exit38-dampoort_1" lane="exit38-dampoort_1" pos="697" period="300" file="NUL"/>
    <inductionLoop id="laurens-serooskerke_0" lane="laurens-serooskerke_0" pos="1387" period="300" file="NUL"/>
    <inductionLoop id="laurens-veersepoort_0" lane="laurens-veersepoort_0" pos="1090" period="300" file="NUL"/>
    <inductionLoop id="laurens-veersepoort_1" lane="laurens-veersepoort_1" pos="1090" period="300" file="NUL"/>
    <inductionLoop id="merge37w-off38w_0" lane="merge37w-off38w_0" pos="755" period="300" file="NUL"/>
    <inductionLoop id="merge37w-off38w_1" lane="merge37w-off38w_1" pos="755" period="300" file="NUL"/>
    <inductionLoop id="merge40w-vlissingen_0" lane="merge40w-vlissingen_0" pos="721" period="300" file="NUL"/>
    <inductionLoop id="merge40w-vlissingen_1" lane="merge40w-vlissingen_1" pos="721" period="300" file="NUL"/>
    <inductionLoop id="serooskerke-laurens_0" lane="serooskerke-laurens_0" pos="1387" period="300" file="NUL"/>
    <inductionLoop id="serooskerke-vrouwenpolder_0" lane="serooskerke-vrouwenpolder_0" pos="1550" period="300" file="NUL"/>
    <inductionLoop id="veersepoort-dampoort_0" lane="veersepoort-dampoort_0" pos="790" period="300" file="NUL"/>
    <inductionLoop id="veersepoort-dampoort_1" lane="veersepoort-dampoort_1" pos="790" period="300" file="NUL"/>
    <inductionLoop id="veersepoort-laurens_0" lane="veersepoort-laurens_0" pos="1090" period="300" file="NUL"/>
    <inductionLoop id="veersepoort-laurens_1" lane="veersepoort-laurens_1" pos="1090" period="300" file="NUL"/>
    <inductionLoop id="vrouwenpolder-serooskerke_0" lane="vrouwenpolder-serooskerke_0" pos="1550" period="300" file="NUL"/>
</additional>
