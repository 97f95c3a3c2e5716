<types>
    <type id="motorway" numLanes="2" speed="27.78" priority="9"/>
    <type id="merge" numLanes="3" speed="27.78" priority="9"/>
    <type id="trunk" numLanes="2" speed="27.78" priority="8"/>
    <type id="express" numLanes="1" speed="27.78" priority="8"/>
    <type id="avenue" numLanes="2" speed="19.44" priority="7"/>
    <type id="main" numLanes="1" speed="22.22" priority="6"/>
    <type id="offramp" numLanes="2" speed="19.44" priority="5"/>
    <type id="onramp" numLanes="1" speed="22.22" priority="5"/>
    <type id="rural" numLanes="1" speed="16.67" priority="4"/>
    <type id="street" numLanes="1" speed="13.89" priority="3"/>
    <type id="arrival" numLanes="3" speed="13.89" priority="9"/>
</types>
