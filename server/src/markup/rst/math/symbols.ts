/** Each word is a LaTeX command's name followed by the character that it stands for. */
function symbols(words: string): ReadonlyMap<string, string> {
  return new Map(words.split(' ').map((word) => [word.slice(0, -1), word.slice(-1)]));
}

export const RELATIONS = symbols(
  'Vdash⊩ nvdash⊬ nsubseteq⊈ nsupseteq⊉ supsetneq⊋ sqsupset⊐ lesssim≲ gtrsim≳ asymp≍ nsim≁ ncong≇ nparallel∦ ' +
    'nRightarrow⇏ nrightarrow↛ rightleftharpoons⇌ nearrow↗ searrow↘ swarrow↙ nwarrow↖ hookleftarrow↩ multimap⊸ ' +
    'bowtie⋈ le≤ leq≤ ge≥ geq≥ ne≠ neq≠ leqslant⩽ geqslant⩾ nleq≰ ngeq≱ to→ gets← rightarrow→ leftarrow← ' +
    'Rightarrow⇒ Leftarrow⇐ leftrightarrow↔ Leftrightarrow⇔ longrightarrow⟶ longleftarrow⟵ Longrightarrow⟹ ' +
    'Longleftarrow⟸ longleftrightarrow⟷ Longleftrightarrow⟺ hookrightarrow↪ rightharpoonup⇀ rightsquigarrow⇝ ' +
    'leadsto⤳ twoheadrightarrow↠ uparrow↑ downarrow↓ Uparrow⇑ Downarrow⇓ implies⟹ impliedby⟸ mapsto↦ longmapsto⟼ ' +
    'in∈ notin∉ ni∋ subset⊂ subseteq⊆ subsetneq⊊ supset⊃ supseteq⊇ sqsubset⊏ sqsubseteq⊑ sqsupseteq⊒ approx≈ ' +
    'equiv≡ sim∼ simeq≃ cong≅ propto∝ ll≪ gg≫ prec≺ preceq⪯ succ≻ succeq⪰ perp⟂ parallel∥ mid∣ nmid∤ vdash⊢ ' +
    'dashv⊣ models⊧ vDash⊨ triangleq≜ doteq≐ therefore∴ because∵',
);

export const SIGNS = symbols(
  'ltimes⋉ rtimes⋊ oslash⊘ amalg⨿ wr≀ ddagger‡ blacksquare◼ lozenge◊ bigcirc◯ complement∁ sharp♯ flat♭ natural♮ ' +
    'times× cdot⋅ div÷ pm± mp∓ cup∪ cap∩ sqcup⊔ sqcap⊓ uplus⊎ wedge∧ vee∨ land∧ lor∨ circ∘ bullet• oplus⊕ ominus⊖ ' +
    'otimes⊗ odot⊙ setminus⧵ ast∗ star⋆ dagger† diamond⋄ triangle△ triangleleft◃ triangleright▹ square◻ Box⬜ ' +
    'infty∞ partial∂ nabla∇ forall∀ exists∃ nexists∄ neg¬ lnot¬ emptyset∅ varnothing⌀ ldots… cdots⋯ vdots⋮ ddots⋱ ' +
    'dots… langle⟨ rangle⟩ lfloor⌊ rfloor⌋ lceil⌈ rceil⌉ llbracket⟦ rrbracket⟧ lbrace{ rbrace} vert| Vert‖ prime′ ' +
    'top⊤ bot⊥ angle∠ checkmark✓ GammaΓ DeltaΔ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ UpsilonΥ PhiΦ PsiΨ OmegaΩ',
);

export const LETTERS = symbols(
  'wp℘ imathı jmathȷ hbarħ ellℓ alephℵ Reℜ Imℑ alphaα betaβ gammaγ deltaδ epsilonϵ varepsilonε zetaζ etaη ' +
    'thetaθ varthetaϑ iotaι kappaκ lambdaλ muμ nuν xiξ piπ varpiϖ rhoρ varrhoϱ sigmaσ varsigmaς tauτ upsilonυ ' +
    'phiϕ varphiφ chiχ psiψ omegaω',
);

export const LARGE_OPERATORS = symbols(
  'sum∑ prod∏ coprod∐ bigcup⋃ bigcap⋂ bigsqcup⨆ bigvee⋁ bigwedge⋀ bigoplus⨁ bigotimes⨂ int∫ iint∬ iiint∭ oint∮',
);
