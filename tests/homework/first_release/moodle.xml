<?xml version='1.0' encoding='utf-8'?>
<quiz>
  <!-- stabilitybook-homework 1 -->
  <question type="category">
    <category>
      <text>$course$/top/Week 3/fukasawa//lateral-buckling:unbraced_beam (a)</text>
    </category>
  </question>
  <question type="numerical">
    <name>
      <text>fukasawa/lateral-buckling:unbraced_beam (a) 1</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;An I with equal flanges has &lt;span class="math"&gt;\(J_y = 18 \times 10^6\)&lt;/span&gt; mm⁴, &lt;span class="math"&gt;\(J_T = 0.7 \times 10^6\)&lt;/span&gt; mm⁴ and
&lt;span class="math"&gt;\(C_\omega = 0.5 \times 10^{12}\)&lt;/span&gt; mm⁶. It spans 10 m between forks, with no other bracing. It carries
a uniform load, 225 mm above the shear centre. Find &lt;span class="sb-nowrap"&gt;&lt;span class="math"&gt;\(C\)&lt;/span&gt;,&lt;/span&gt; the critical value of a uniform moment, and the
elastic critical load. Leave out the beam's own weight. Take &lt;span class="math"&gt;\(E = 210\)&lt;/span&gt; GPa and &lt;span class="math"&gt;\(G = 81\)&lt;/span&gt; GPa.&lt;/p&gt;
&lt;p&gt;Here, give only this: &lt;span class="math"&gt;\(C\)&lt;/span&gt;&lt;span class="sb-in-unit"&gt;, in kN·m²&lt;/span&gt;.&lt;/p&gt;</text>
    </questiontext>
    <defaultgrade>1</defaultgrade>
    <answer fraction="100">
      <text>67.06308</text>
      <tolerance>0.6706308</tolerance>
    </answer>
  </question>
  <question type="category">
    <category>
      <text>$course$/top/Week 3/fukasawa//lateral-buckling:unbraced_beam (b)</text>
    </category>
  </question>
  <question type="numerical">
    <name>
      <text>fukasawa/lateral-buckling:unbraced_beam (b) 1</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;An I with equal flanges has &lt;span class="math"&gt;\(J_y = 18 \times 10^6\)&lt;/span&gt; mm⁴, &lt;span class="math"&gt;\(J_T = 0.7 \times 10^6\)&lt;/span&gt; mm⁴ and
&lt;span class="math"&gt;\(C_\omega = 0.5 \times 10^{12}\)&lt;/span&gt; mm⁶. It spans 10 m between forks, with no other bracing. It carries
a uniform load, 225 mm above the shear centre. Find &lt;span class="sb-nowrap"&gt;&lt;span class="math"&gt;\(C\)&lt;/span&gt;,&lt;/span&gt; the critical value of a uniform moment, and the
elastic critical load. Leave out the beam's own weight. Take &lt;span class="math"&gt;\(E = 210\)&lt;/span&gt; GPa and &lt;span class="math"&gt;\(G = 81\)&lt;/span&gt; GPa.&lt;/p&gt;
&lt;p&gt;Here, give only this: Uniform moment&lt;span class="sb-in-unit"&gt;, in kN·m&lt;/span&gt;.&lt;/p&gt;</text>
    </questiontext>
    <defaultgrade>1</defaultgrade>
    <answer fraction="100">
      <text>158.1749</text>
      <tolerance>1.581749</tolerance>
    </answer>
  </question>
  <question type="category">
    <category>
      <text>$course$/top/Week 3/fukasawa//lateral-buckling:unbraced_beam (c)</text>
    </category>
  </question>
  <question type="numerical">
    <name>
      <text>fukasawa/lateral-buckling:unbraced_beam (c) 1</text>
    </name>
    <questiontext format="html">
      <text>&lt;p&gt;An I with equal flanges has &lt;span class="math"&gt;\(J_y = 18 \times 10^6\)&lt;/span&gt; mm⁴, &lt;span class="math"&gt;\(J_T = 0.7 \times 10^6\)&lt;/span&gt; mm⁴ and
&lt;span class="math"&gt;\(C_\omega = 0.5 \times 10^{12}\)&lt;/span&gt; mm⁶. It spans 10 m between forks, with no other bracing. It carries
a uniform load, 225 mm above the shear centre. Find &lt;span class="sb-nowrap"&gt;&lt;span class="math"&gt;\(C\)&lt;/span&gt;,&lt;/span&gt; the critical value of a uniform moment, and the
elastic critical load. Leave out the beam's own weight. Take &lt;span class="math"&gt;\(E = 210\)&lt;/span&gt; GPa and &lt;span class="math"&gt;\(G = 81\)&lt;/span&gt; GPa.&lt;/p&gt;
&lt;p&gt;Here, give only this: Critical load&lt;span class="sb-in-unit"&gt;, in kN/m&lt;/span&gt;.&lt;/p&gt;</text>
    </questiontext>
    <defaultgrade>1</defaultgrade>
    <answer fraction="100">
      <text>11.24689</text>
      <tolerance>0.2811723</tolerance>
    </answer>
  </question>
</quiz>