(* Dominations on a list of faces that span the complex. Each takes a pass through the list. *)
Require Import Bool PeanoNat BinNat List.
Require Import Specification Faces Domination Tables Steps.
Import ListNotations.

Lemma span_decidable faces : decidable (span faces).
Proof.
  intros [|v F]; [now right; intros []|].
  assert (span faces (v :: F) <-> some (inside (v :: F)) faces = true) as ->.
  { rewrite some_spec. setoid_rewrite inside_spec. unfold span. now split. }
  destruct (some _ _); auto.
Qed.

(* Without the faces that lie in others, or their number would double with each domination. *)
Fixpoint maximal (faces : list face) :=
  match faces with
  | [] => []
  | G :: rest => let kept := maximal rest in
      if some (inside G) kept then kept else G :: filter (fun H => negb (inside H G)) kept
  end.

Lemma maximal_spec faces : incl (maximal faces) faces /\
  forall G, In G faces -> exists H, In H (maximal faces) /\ subset G H.
Proof.
  induction faces as [|A rest [I J]]; [easy|]. simpl. destruct (some _ _) eqn:E; split.
  - now apply incl_tl.
  - apply some_spec in E as (H & X & Y%inside_spec). intros G [<-|]; eauto.
  - intros G [|[]%filter_In]; simpl; auto.
  - intros G [<-|(H & X & Y)%J]; [exists A; simpl; auto using subset_refl|].
    destruct (inside H A) eqn:S; [exists A|exists H]; simpl.
    + apply inside_spec in S. eauto using subset_trans.
    + rewrite filter_In, S. auto.
Qed.

Definition dominate_list (faces : list face) (step : N * face) : option (list face) :=
  let (a, F) := step in
  let around := filter (inside F) faces in
  let cones := filter (has a) around in
  if well_formed F and negb (has a F) and some (has a) around
     and all (fun G => has a G else_ some (inside G) cones) around
  then Some (flat_map (fun G => map (fun v => minus v G) F)
                      (match F with [_] => cones | _ => maximal cones end)
             ++ filter (fun G => negb (inside F G)) faces)
  else None.

(* If each listed face round F lies in one with the apex, the link is a cone. *)
Theorem list_test faces a F left : dominate_list faces (a, F) = Some left ->
  F <> [] /\ dominated (span faces) F a /\ forall H, delete (span faces) F H <-> span left H.
Proof.
  unfold dominate_list. set (cones := filter (has a) _).
  set (kept := match F with [_] => _ | _ => _ end).
  intros [T <-]%accepted.
  rewrite !both, negb_true_iff, <- not_true_iff_false, has_spec, all_spec in T.
  destruct T as ([E _]%well_formed_spec & A & _ & T).
  assert (M : incl kept cones /\ forall G, In G cones -> exists H, In H kept /\ subset G H).
  { destruct F as [|? []]; try apply maximal_spec. eauto using incl_refl, subset_refl. }
  assert (P : forall G, In G kept -> In G faces /\ In a G).
  { now intros G [[I _]%filter_In J%has_spec]%M%filter_In. }
  assert (Q : forall G, In G faces -> subset F G -> exists H, In H kept /\ subset G H).
  { intros G I S%inside_spec. assert (J : In G (filter (inside F) faces)) by now apply filter_In.
    destruct (proj1 (either _ _) (T G J)) as [X|(H & (B & X & Z)%M & Y%inside_spec)%some_spec].
    - now apply M, filter_In.
    - eauto using subset_trans. }
  clearbody kept. clear M T. split; [exact E|]. split; [split; [exact A|]|].
  - intros H (_ & G & I & S) U. destruct (Q G I) as (B & []%P & Y); [eauto using subset_trans|].
    split; [easy|]. exists B. rewrite subset_cons. eauto using subset_trans.
  - intro H. rewrite span_app. split.
    + intros [(Z & G & I & S) O]. destruct (inside F G) eqn:U; [left|right]; (split; [exact Z|]).
      * apply inside_spec, (Q G I) in U as (B & X & Y).
        destruct (subset_or_not F H) as [|(v & V & W)]; [easy|]. exists (minus v B). split.
        -- apply in_flat_map. exists B. split; [exact X|]. apply in_map_iff. eauto.
        -- intros u J. apply minus_spec. split; [auto|congruence].
      * exists G. now rewrite filter_In, U.
    + intros [(Z & G & (B & [I _]%P & (v & <- & V)%in_map_iff)%in_flat_map & S)
             |(Z & G & [I O]%filter_In & S)]; repeat split; try exact Z.
      * exists B. split; [exact I|]. now intros u []%S%minus_spec.
      * intro U. now apply U, S, minus_spec in V.
      * eauto.
      * intro U. now rewrite (proj2 (inside_spec F G) (subset_trans _ _ _ U S)) in O.
Qed.

Definition shrink_list d faces dominations :=
  if small d faces then run dominate_list dominations faces else None.

Theorem shrink_list_sound d faces dominations left :
  shrink_list d faces dominations = Some left -> deforms d (span faces) (span left).
Proof.
  unfold shrink_list. destruct (small d faces) eqn:S; [|easy].
  apply (run_keeps _ (fun l => deforms d (span faces) (span l))).
  - intros x [a F] y D (E & U & R)%list_test.
    apply (by_transitivity _ _ _ _ D), then_equal with (2 := R), (domination d _ F a);
      auto using span_decidable. apply (deforms_fits _ _ _ D).
  - apply equality; [now apply span_fits|easy].
Qed.
