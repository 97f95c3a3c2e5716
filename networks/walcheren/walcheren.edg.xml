<edges>
    <edge id="to-Middelburg" from="middelburg" to="Middelburg" type="arrival" numLanes="5"/>
    <edge id="to-Veere" from="veere" to="Veere" type="arrival" numLanes="4"/>
    <edge id="to-Vlissingen" from="vlissingen" to="Vlissingen" type="arrival" numLanes="4"/>
    <edge id="N57-vrouwenpolder" from="N57" to="vrouwenpolder" type="trunk"/>
    <edge id="vrouwenpolder-N57" from="vrouwenpolder" to="N57" type="trunk"/>
    <edge id="vrouwenpolder-serooskerke" from="vrouwenpolder" to="serooskerke" type="express"/>
    <edge id="serooskerke-vrouwenpolder" from="serooskerke" to="vrouwenpolder" type="express"/>
    <edge id="serooskerke-laurens" from="serooskerke" to="laurens" type="express"/>
    <edge id="laurens-serooskerke" from="laurens" to="serooskerke" type="express"/>
    <edge id="laurens-veersepoort" from="laurens" to="veersepoort" type="trunk"/>
    <edge id="veersepoort-laurens" from="veersepoort" to="laurens" type="trunk"/>
    <edge id="veersepoort-dampoort" from="veersepoort" to="dampoort" type="trunk"/>
    <edge id="dampoort-veersepoort" from="dampoort" to="veersepoort" type="trunk"/>
    <edge id="dampoort-exit38" from="dampoort" to="exit38" type="trunk"/>
    <edge id="exit38-dampoort" from="exit38" to="dampoort" type="trunk"/>
    <edge id="N254-sloe" from="N254" to="sloe" type="trunk"/>
    <edge id="sloe-N254" from="sloe" to="N254" type="trunk"/>
    <edge id="sloe-nieuwland" from="sloe" to="nieuwland" type="main"/>
    <edge id="nieuwland-sloe" from="nieuwland" to="sloe" type="main"/>
    <edge id="nieuwland-exit39" from="nieuwland" to="exit39" type="main"/>
    <edge id="exit39-nieuwland" from="exit39" to="nieuwland" type="main"/>
    <edge id="exit39-middelburg" from="exit39" to="middelburg" type="avenue"/>
    <edge id="middelburg-exit39" from="middelburg" to="exit39" type="avenue"/>
    <edge id="nieuwland-exit38" from="nieuwland" to="exit38" type="main"/>
    <edge id="exit38-nieuwland" from="exit38" to="nieuwland" type="main"/>
    <edge id="sloe-ritthem" from="sloe" to="ritthem" type="main"/>
    <edge id="ritthem-sloe" from="ritthem" to="sloe" type="main"/>
    <edge id="ritthem-exit40" from="ritthem" to="exit40" type="main"/>
    <edge id="exit40-ritthem" from="exit40" to="ritthem" type="main"/>
    <edge id="exit40-souburg" from="exit40" to="souburg" type="street"/>
    <edge id="souburg-exit40" from="souburg" to="exit40" type="street"/>
    <edge id="ritthem-vlissingen" from="ritthem" to="vlissingen" type="rural"/>
    <edge id="vlissingen-ritthem" from="vlissingen" to="ritthem" type="rural"/>
    <edge id="souburg-abeele" from="souburg" to="abeele" type="street"/>
    <edge id="abeele-souburg" from="abeele" to="souburg" type="street"/>
    <edge id="souburg-exit39" from="souburg" to="exit39" type="rural"/>
    <edge id="exit39-souburg" from="exit39" to="souburg" type="rural"/>
    <edge id="abeele-vlissingen" from="abeele" to="vlissingen" type="avenue"/>
    <edge id="vlissingen-abeele" from="vlissingen" to="abeele" type="avenue"/>
    <edge id="stromenwijk-abeele" from="stromenwijk" to="abeele" type="main"/>
    <edge id="abeele-stromenwijk" from="abeele" to="stromenwijk" type="main"/>
    <edge id="koudekerke-abeele" from="koudekerke" to="abeele" type="main"/>
    <edge id="abeele-koudekerke" from="abeele" to="koudekerke" type="main"/>
    <edge id="koudekerke-stromenwijk" from="koudekerke" to="stromenwijk" type="main"/>
    <edge id="stromenwijk-koudekerke" from="stromenwijk" to="koudekerke" type="main"/>
    <edge id="stromenwijk-middelburg" from="stromenwijk" to="middelburg" type="street"/>
    <edge id="middelburg-stromenwijk" from="middelburg" to="stromenwijk" type="street"/>
    <edge id="noordweg-middelburg" from="noordweg" to="middelburg" type="street"/>
    <edge id="middelburg-noordweg" from="middelburg" to="noordweg" type="street"/>
    <edge id="noordweg-stromenwijk" from="noordweg" to="stromenwijk" type="main"/>
    <edge id="stromenwijk-noordweg" from="stromenwijk" to="noordweg" type="main"/>
    <edge id="laurens-noordweg" from="laurens" to="noordweg" type="rural"/>
    <edge id="noordweg-laurens" from="noordweg" to="laurens" type="rural"/>
    <edge id="dampoort-middelburg" from="dampoort" to="middelburg" type="street"/>
    <edge id="middelburg-dampoort" from="middelburg" to="dampoort" type="street"/>
    <edge id="veersepoort-zanddijk" from="veersepoort" to="zanddijk" type="main"/>
    <edge id="zanddijk-veersepoort" from="zanddijk" to="veersepoort" type="main"/>
    <edge id="zanddijk-veere" from="zanddijk" to="veere" type="main"/>
    <edge id="veere-zanddijk" from="veere" to="zanddijk" type="main"/>
    <edge id="gapinge-veere" from="gapinge" to="veere" type="rural"/>
    <edge id="veere-gapinge" from="veere" to="gapinge" type="rural"/>
    <edge id="serooskerke-gapinge" from="serooskerke" to="gapinge" type="rural"/>
    <edge id="gapinge-serooskerke" from="gapinge" to="serooskerke" type="rural"/>
    <edge id="vrouwenpolder-veere" from="vrouwenpolder" to="veere" type="rural"/>
    <edge id="veere-vrouwenpolder" from="veere" to="vrouwenpolder" type="rural"/>
    <edge id="exit37-arnemuiden" from="exit37" to="arnemuiden" type="street"/>
    <edge id="arnemuiden-exit37" from="arnemuiden" to="exit37" type="street"/>
    <edge id="arnemuiden-kleverskerke" from="arnemuiden" to="kleverskerke" type="rural"/>
    <edge id="kleverskerke-arnemuiden" from="kleverskerke" to="arnemuiden" type="rural"/>
    <edge id="kleverskerke-veere" from="kleverskerke" to="veere" type="rural"/>
    <edge id="veere-kleverskerke" from="veere" to="kleverskerke" type="rural"/>
    <edge id="arnemuiden-dampoort" from="arnemuiden" to="dampoort" type="rural"/>
    <edge id="dampoort-arnemuiden" from="dampoort" to="arnemuiden" type="rural"/>
    <edge id="exit37-sloe" from="exit37" to="sloe" type="main"/>
    <edge id="sloe-exit37" from="sloe" to="exit37" type="main"/>
    <edge id="serooskerke-oostkapelle" from="serooskerke" to="oostkapelle" type="main"/>
    <edge id="oostkapelle-serooskerke" from="oostkapelle" to="serooskerke" type="main"/>
    <edge id="oostkapelle-domburg" from="oostkapelle" to="domburg" type="main"/>
    <edge id="domburg-oostkapelle" from="domburg" to="oostkapelle" type="main"/>
    <edge id="domburg-westkapelle" from="domburg" to="westkapelle" type="main"/>
    <edge id="westkapelle-domburg" from="westkapelle" to="domburg" type="main"/>
    <edge id="westkapelle-zoutelande" from="westkapelle" to="zoutelande" type="main"/>
    <edge id="zoutelande-westkapelle" from="zoutelande" to="westkapelle" type="main"/>
    <edge id="zoutelande-biggekerke" from="zoutelande" to="biggekerke" type="main"/>
    <edge id="biggekerke-zoutelande" from="biggekerke" to="zoutelande" type="main"/>
    <edge id="biggekerke-koudekerke" from="biggekerke" to="koudekerke" type="main"/>
    <edge id="koudekerke-biggekerke" from="koudekerke" to="biggekerke" type="main"/>
    <edge id="meliskerke-biggekerke" from="meliskerke" to="biggekerke" type="rural"/>
    <edge id="biggekerke-meliskerke" from="biggekerke" to="meliskerke" type="rural"/>
    <edge id="aagtekerke-meliskerke" from="aagtekerke" to="meliskerke" type="rural"/>
    <edge id="meliskerke-aagtekerke" from="meliskerke" to="aagtekerke" type="rural"/>
    <edge id="domburg-aagtekerke" from="domburg" to="aagtekerke" type="rural"/>
    <edge id="aagtekerke-domburg" from="aagtekerke" to="domburg" type="rural"/>
    <edge id="grijpskerke-meliskerke" from="grijpskerke" to="meliskerke" type="rural"/>
    <edge id="meliskerke-grijpskerke" from="meliskerke" to="grijpskerke" type="rural"/>
    <edge id="oostkapelle-grijpskerke" from="oostkapelle" to="grijpskerke" type="rural"/>
    <edge id="grijpskerke-oostkapelle" from="grijpskerke" to="oostkapelle" type="rural"/>
    <edge id="grijpskerke-noordweg" from="grijpskerke" to="noordweg" type="rural"/>
    <edge id="noordweg-grijpskerke" from="noordweg" to="grijpskerke" type="rural"/>
    <edge id="serooskerke-grijpskerke" from="serooskerke" to="grijpskerke" type="rural"/>
    <edge id="grijpskerke-serooskerke" from="grijpskerke" to="serooskerke" type="rural"/>
    <edge id="E312-off37w" from="E312" to="off37w" type="motorway"/>
    <edge id="off37w-on37w" from="off37w" to="on37w" type="motorway"/>
    <edge id="on37w-merge37w" from="on37w" to="merge37w" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off37w-exit37" from="off37w" to="exit37" type="offramp" shape="5946,-504 5744,-473 5545,-483 5400,-600"/>
    <edge id="exit37-on37w" from="exit37" to="on37w" type="onramp" shape="5400,-600 5258,-521 5160,-545 4995,-626"/>
    <edge id="merge37w-off38w" from="merge37w" to="off38w" type="motorway"/>
    <edge id="off38w-on38w" from="off38w" to="on38w" type="motorway"/>
    <edge id="on38w-merge38w" from="on38w" to="merge38w" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off38w-exit38" from="off38w" to="exit38" type="offramp" shape="3218,-1053 3015,-1061 2820,-1108 2700,-1250"/>
    <edge id="exit38-on38w" from="exit38" to="on38w" type="onramp" shape="2700,-1250 2539,-1226 2456,-1282 2329,-1416"/>
    <edge id="merge38w-off39w" from="merge38w" to="off39w" type="motorway"/>
    <edge id="off39w-on39w" from="off39w" to="on39w" type="motorway"/>
    <edge id="on39w-merge39w" from="on39w" to="merge39w" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off39w-exit39" from="off39w" to="exit39" type="offramp" shape="1416,-2034 1228,-2113 1063,-2225 1000,-2400"/>
    <edge id="exit39-on39w" from="exit39" to="on39w" type="onramp" shape="1000,-2400 849,-2461 806,-2551 765,-2731"/>
    <edge id="merge39w-off40w" from="merge39w" to="off40w" type="motorway"/>
    <edge id="off40w-on40w" from="off40w" to="on40w" type="motorway"/>
    <edge id="on40w-merge40w" from="on40w" to="merge40w" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off40w-exit40" from="off40w" to="exit40" type="offramp" shape="173,-3973 51,-4137 -35,-4317 0,-4500"/>
    <edge id="exit40-on40w" from="exit40" to="on40w" type="onramp" shape="0,-4500 -155,-4449 -246,-4490 -393,-4600"/>
    <edge id="merge40w-vlissingen" from="merge40w" to="vlissingen" type="motorway"/>
    <edge id="vlissingen-off40e" from="vlissingen" to="off40e" type="motorway"/>
    <edge id="off40e-on40e" from="off40e" to="on40e" type="motorway"/>
    <edge id="on40e-merge40e" from="on40e" to="merge40e" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off40e-exit40" from="off40e" to="exit40" type="offramp" shape="-473,-4790 -274,-4744 -92,-4662 0,-4500"/>
    <edge id="exit40-on40e" from="exit40" to="on40e" type="onramp" shape="0,-4500 151,-4439 194,-4349 235,-4169"/>
    <edge id="merge40e-off39e" from="merge40e" to="off39e" type="motorway"/>
    <edge id="off39e-on39e" from="off39e" to="on39e" type="motorway"/>
    <edge id="on39e-merge39e" from="on39e" to="merge39e" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off39e-exit39" from="off39e" to="exit39" type="offramp" shape="827,-2927 949,-2763 1035,-2583 1000,-2400"/>
    <edge id="exit39-on39e" from="exit39" to="on39e" type="onramp" shape="1000,-2400 1161,-2424 1244,-2368 1371,-2234"/>
    <edge id="merge39e-off38e" from="merge39e" to="off38e" type="motorway"/>
    <edge id="off38e-on38e" from="off38e" to="on38e" type="motorway"/>
    <edge id="on38e-merge38e" from="on38e" to="merge38e" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off38e-exit38" from="off38e" to="exit38" type="offramp" shape="2284,-1616 2472,-1537 2637,-1425 2700,-1250"/>
    <edge id="exit38-on38e" from="exit38" to="on38e" type="onramp" shape="2700,-1250 2842,-1329 2940,-1305 3105,-1224"/>
    <edge id="merge38e-off37e" from="merge38e" to="off37e" type="motorway"/>
    <edge id="off37e-on37e" from="off37e" to="on37e" type="motorway"/>
    <edge id="on37e-merge37e" from="on37e" to="merge37e" type="merge"><lane index="0" acceleration="true"/></edge>
    <edge id="off37e-exit37" from="off37e" to="exit37" type="offramp" shape="4882,-797 5085,-789 5280,-742 5400,-600"/>
    <edge id="exit37-on37e" from="exit37" to="on37e" type="onramp" shape="5400,-600 5525,-704 5625,-699 5803,-651"/>
    <edge id="merge37e-E312" from="merge37e" to="E312" type="motorway"/>
</edges>
