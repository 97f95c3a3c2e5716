<!-- Links 0 to 3: vehicles from N, E, S, W. Links 4 to 7: the crossings of the N, E, S, W legs.
     Each stage has its walk signal, 5 s of flashing, 2 s of amber and 2 s of all-red. -->
<tlLogics>
    <tlLogic id="C" type="static" programID="0" offset="0">
        <phase duration="21" state="GrGrrGrG"/>
        <phase duration="5" state="GrGrrrrr"/>
        <phase duration="2" state="yryrrrrr"/>
        <phase duration="2" state="rrrrrrrr"/>
        <phase duration="21" state="rGrGGrGr"/>
        <phase duration="5" state="rGrGrrrr"/>
        <phase duration="2" state="ryryrrrr"/>
        <phase duration="2" state="rrrrrrrr"/>
    </tlLogic>
</tlLogics>
