<viewsettings>
    <scheme name="real world"/>
    <viewport x="0" y="0" zoom="100"/>
</viewsettings>
