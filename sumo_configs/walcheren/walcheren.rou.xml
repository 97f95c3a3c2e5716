<!-- The peak brings 1,400 veh/h on the N57, 2,800 on the E312 and 1,200 on the N254, divided as in Table 2
     of Cong et al. (2013). Without guidance, drivers take the route that is fastest on empty roads. -->
<routes>
    <route id="N57-Middelburg" edges="N57-vrouwenpolder vrouwenpolder-serooskerke serooskerke-laurens laurens-noordweg noordweg-middelburg to-Middelburg"/>
    <route id="N57-Veere" edges="N57-vrouwenpolder vrouwenpolder-veere to-Veere"/>
    <route id="N57-Vlissingen" edges="N57-vrouwenpolder vrouwenpolder-serooskerke serooskerke-laurens laurens-veersepoort veersepoort-dampoort dampoort-exit38 exit38-on38w on38w-merge38w merge38w-off39w off39w-on39w on39w-merge39w merge39w-off40w off40w-on40w on40w-merge40w merge40w-vlissingen to-Vlissingen"/>
    <route id="E312-Middelburg" edges="E312-off37w off37w-on37w on37w-merge37w merge37w-off38w off38w-on38w on38w-merge38w merge38w-off39w off39w-exit39 exit39-middelburg to-Middelburg"/>
    <route id="E312-Veere" edges="E312-off37w off37w-on37w on37w-merge37w merge37w-off38w off38w-exit38 exit38-dampoort dampoort-veersepoort veersepoort-zanddijk zanddijk-veere to-Veere"/>
    <route id="E312-Vlissingen" edges="E312-off37w off37w-on37w on37w-merge37w merge37w-off38w off38w-on38w on38w-merge38w merge38w-off39w off39w-on39w on39w-merge39w merge39w-off40w off40w-on40w on40w-merge40w merge40w-vlissingen to-Vlissingen"/>
    <route id="N254-Middelburg" edges="N254-sloe sloe-nieuwland nieuwland-exit39 exit39-middelburg to-Middelburg"/>
    <route id="N254-Veere" edges="N254-sloe sloe-nieuwland nieuwland-exit38 exit38-dampoort dampoort-veersepoort veersepoort-zanddijk zanddijk-veere to-Veere"/>
    <route id="N254-Vlissingen" edges="N254-sloe sloe-ritthem ritthem-exit40 exit40-on40w on40w-merge40w merge40w-vlissingen to-Vlissingen"/>
    <flow id="N57-Middelburg-0" route="N57-Middelburg" begin="0" end="1200" period="exp(0.02917)" departLane="free" departSpeed="max"/>
    <flow id="N57-Veere-0" route="N57-Veere" begin="0" end="1200" period="exp(0.02917)" departLane="free" departSpeed="max"/>
    <flow id="N57-Vlissingen-0" route="N57-Vlissingen" begin="0" end="1200" period="exp(0.03889)" departLane="free" departSpeed="max"/>
    <flow id="E312-Middelburg-0" route="E312-Middelburg" begin="0" end="1200" period="exp(0.09722)" departLane="free" departSpeed="max"/>
    <flow id="E312-Veere-0" route="E312-Veere" begin="0" end="1200" period="exp(0.05833)" departLane="free" departSpeed="max"/>
    <flow id="E312-Vlissingen-0" route="E312-Vlissingen" begin="0" end="1200" period="exp(0.03889)" departLane="free" departSpeed="max"/>
    <flow id="N254-Middelburg-0" route="N254-Middelburg" begin="0" end="1200" period="exp(0.01667)" departLane="free" departSpeed="max"/>
    <flow id="N254-Veere-0" route="N254-Veere" begin="0" end="1200" period="exp(0.03333)" departLane="free" departSpeed="max"/>
    <flow id="N254-Vlissingen-0" route="N254-Vlissingen" begin="0" end="1200" period="exp(0.03333)" departLane="free" departSpeed="max"/>
    <flow id="N57-Middelburg-1200" route="N57-Middelburg" begin="1200" end="2100" period="exp(0.07000)" departLane="free" departSpeed="max"/>
    <flow id="N57-Veere-1200" route="N57-Veere" begin="1200" end="2100" period="exp(0.07000)" departLane="free" departSpeed="max"/>
    <flow id="N57-Vlissingen-1200" route="N57-Vlissingen" begin="1200" end="2100" period="exp(0.09333)" departLane="free" departSpeed="max"/>
    <flow id="E312-Middelburg-1200" route="E312-Middelburg" begin="1200" end="2100" period="exp(0.23333)" departLane="free" departSpeed="max"/>
    <flow id="E312-Veere-1200" route="E312-Veere" begin="1200" end="2100" period="exp(0.14000)" departLane="free" departSpeed="max"/>
    <flow id="E312-Vlissingen-1200" route="E312-Vlissingen" begin="1200" end="2100" period="exp(0.09333)" departLane="free" departSpeed="max"/>
    <flow id="N254-Middelburg-1200" route="N254-Middelburg" begin="1200" end="2100" period="exp(0.04000)" departLane="free" departSpeed="max"/>
    <flow id="N254-Veere-1200" route="N254-Veere" begin="1200" end="2100" period="exp(0.08000)" departLane="free" departSpeed="max"/>
    <flow id="N254-Vlissingen-1200" route="N254-Vlissingen" begin="1200" end="2100" period="exp(0.08000)" departLane="free" departSpeed="max"/>
    <flow id="N57-Middelburg-2100" route="N57-Middelburg" begin="2100" end="4200" period="exp(0.11667)" departLane="free" departSpeed="max"/>
    <flow id="N57-Veere-2100" route="N57-Veere" begin="2100" end="4200" period="exp(0.11667)" departLane="free" departSpeed="max"/>
    <flow id="N57-Vlissingen-2100" route="N57-Vlissingen" begin="2100" end="4200" period="exp(0.15556)" departLane="free" departSpeed="max"/>
    <flow id="E312-Middelburg-2100" route="E312-Middelburg" begin="2100" end="4200" period="exp(0.38889)" departLane="free" departSpeed="max"/>
    <flow id="E312-Veere-2100" route="E312-Veere" begin="2100" end="4200" period="exp(0.23333)" departLane="free" departSpeed="max"/>
    <flow id="E312-Vlissingen-2100" route="E312-Vlissingen" begin="2100" end="4200" period="exp(0.15556)" departLane="free" departSpeed="max"/>
    <flow id="N254-Middelburg-2100" route="N254-Middelburg" begin="2100" end="4200" period="exp(0.06667)" departLane="free" departSpeed="max"/>
    <flow id="N254-Veere-2100" route="N254-Veere" begin="2100" end="4200" period="exp(0.13333)" departLane="free" departSpeed="max"/>
    <flow id="N254-Vlissingen-2100" route="N254-Vlissingen" begin="2100" end="4200" period="exp(0.13333)" departLane="free" departSpeed="max"/>
    <flow id="N57-Middelburg-4200" route="N57-Middelburg" begin="4200" end="5100" period="exp(0.06417)" departLane="free" departSpeed="max"/>
    <flow id="N57-Veere-4200" route="N57-Veere" begin="4200" end="5100" period="exp(0.06417)" departLane="free" departSpeed="max"/>
    <flow id="N57-Vlissingen-4200" route="N57-Vlissingen" begin="4200" end="5100" period="exp(0.08556)" departLane="free" departSpeed="max"/>
    <flow id="E312-Middelburg-4200" route="E312-Middelburg" begin="4200" end="5100" period="exp(0.21389)" departLane="free" departSpeed="max"/>
    <flow id="E312-Veere-4200" route="E312-Veere" begin="4200" end="5100" period="exp(0.12833)" departLane="free" departSpeed="max"/>
    <flow id="E312-Vlissingen-4200" route="E312-Vlissingen" begin="4200" end="5100" period="exp(0.08556)" departLane="free" departSpeed="max"/>
    <flow id="N254-Middelburg-4200" route="N254-Middelburg" begin="4200" end="5100" period="exp(0.03667)" departLane="free" departSpeed="max"/>
    <flow id="N254-Veere-4200" route="N254-Veere" begin="4200" end="5100" period="exp(0.07333)" departLane="free" departSpeed="max"/>
    <flow id="N254-Vlissingen-4200" route="N254-Vlissingen" begin="4200" end="5100" period="exp(0.07333)" departLane="free" departSpeed="max"/>
    <flow id="N57-Middelburg-5100" route="N57-Middelburg" begin="5100" end="7200" period="exp(0.02333)" departLane="free" departSpeed="max"/>
    <flow id="N57-Veere-5100" route="N57-Veere" begin="5100" end="7200" period="exp(0.02333)" departLane="free" departSpeed="max"/>
    <flow id="N57-Vlissingen-5100" route="N57-Vlissingen" begin="5100" end="7200" period="exp(0.03111)" departLane="free" departSpeed="max"/>
    <flow id="E312-Middelburg-5100" route="E312-Middelburg" begin="5100" end="7200" period="exp(0.07778)" departLane="free" departSpeed="max"/>
    <flow id="E312-Veere-5100" route="E312-Veere" begin="5100" end="7200" period="exp(0.04667)" departLane="free" departSpeed="max"/>
    <flow id="E312-Vlissingen-5100" route="E312-Vlissingen" begin="5100" end="7200" period="exp(0.03111)" departLane="free" departSpeed="max"/>
    <flow id="N254-Middelburg-5100" route="N254-Middelburg" begin="5100" end="7200" period="exp(0.01333)" departLane="free" departSpeed="max"/>
    <flow id="N254-Veere-5100" route="N254-Veere" begin="5100" end="7200" period="exp(0.02667)" departLane="free" departSpeed="max"/>
    <flow id="N254-Vlissingen-5100" route="N254-Vlissingen" begin="5100" end="7200" period="exp(0.02667)" departLane="free" departSpeed="max"/>
</routes>
