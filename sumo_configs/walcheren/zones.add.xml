<!-- Sensitive zones: streets with schools and a hospital. -->
<additional>
    <poly id="Arnemuiden" color="255,200,120" fill="1" layer="-1" shape="4200,-100 5000,-400 5200,100 4500,800 4100,600"/>
    <poly id="Middelburg-Noord" color="255,200,120" fill="1" layer="-1" shape="-900,900 -300,0 200,300 -300,1300"/>
    <poly id="Souburg" color="255,200,120" fill="1" layer="-1" shape="-1900,-3200 -1900,-3800 -500,-4300 -200,-4000 -700,-3300"/>
</additional>
