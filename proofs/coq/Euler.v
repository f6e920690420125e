(* A guard against an empty specification: a deformation keeps the Euler characteristic. *)
Require Import Bool PeanoNat BinNat BinInt List Permutation.
Require Import Specification Faces Domination Steps Replay.
Import ListNotations.

Definition sign (F : face) : Z := if Nat.even (length F) then (-1)%Z else 1%Z.
Definition alternating (l : list face) := fold_right (fun F => Z.add (sign F)) 0%Z l.

(* Each face counts once, as an increasing list. *)
Definition euler (K : family) (n : Z) :=
  exists l, NoDup l /\ (forall F, In F l <-> increasing F /\ K F) /\ alternating l = n.

Theorem euler_unique K m n : euler K m -> euler K n -> m = n.
Proof.
  intros (k & A & B & <-) (l & C & D & <-).
  assert (P : Permutation k l) by (apply NoDup_Permutation; auto; intro; now rewrite B, D).
  clear - P. induction P; simpl; auto using Z.add_shuffle3; congruence.
Qed.

Lemma increasing_distinct F : increasing F -> NoDup F.
Proof. induction F; intro I; constructor; [now apply increasing_head|apply IHF, I]. Qed.

Lemma collapse_pair d K L : fits d K -> collapse K L -> exists F G,
  (increasing F /\ K F) /\ (increasing G /\ K G) /\ length G = S (length F) /\
  forall H, increasing H -> L H <-> K H /\ H <> F /\ H <> G.
Proof.
  intros C (A & B & (KA & KB & S & P & U) & E).
  destruct (sorting A) as (F & I & X), (sorting B) as (G & J & Y). exists F, G.
  do 2 (split; [split; [easy|eapply closed_same; eassumption]|]). split.
  - destruct (subset_or_not B A) as [|(a & V & O)]; [now destruct P|].
    destruct (U (a :: A)) as [[[W _]%subset_cons _]|[_ W]]; auto using subset_tail, subset_refl.
    + apply (closed d K _ B); try easy. now apply subset_cons.
    + easy.
    + apply (Permutation_length (l' := a :: F)), NoDup_Permutation; auto using increasing_distinct.
      * constructor; [now intros ?%X|now apply increasing_distinct].
      * destruct X as [X X'], Y as [Y Y'].
        intro v. split; [intros [|]%Y%W|intros [<-|]]; simpl; auto.
  - intros H Z. rewrite E, <- (same_left _ _ H X), <- (same_left _ _ H Y).
    assert (Q : forall M, increasing M -> same H M <-> H = M).
    { split; [now apply increasing_unique|intros ->; split; apply subset_refl]. }
    now rewrite !Q.
Qed.

Lemma collapse_euler d K L n : fits d K -> collapse K L -> euler K n <-> euler L n.
Proof.
  intros C (F & G & X & Y & S & E)%(collapse_pair d _ _ C).
  pose (dec := list_eq_dec N.eq_dec).
  assert (back : forall m, euler L m -> euler K m).
  { intros m (l & D & M & <-). exists (F :: G :: l). split; [|split].
    - repeat constructor; [intros [->|[I J]%M]|intros [I J]%M|exact D];
        [now apply Nat.neq_succ_diag_r in S|now apply E in J..].
    - intro H. simpl. rewrite M. generalize (E H).
      destruct (dec H F), (dec H G); subst; intuition congruence.
    - simpl. rewrite Z.add_assoc. unfold sign. rewrite S, Nat.even_succ, <- Nat.negb_even.
      now destruct (Nat.even _). }
  split; [|apply back]. intros Q. pose proof Q as (l & D & M & _).
  pose (k := filter (fun H => if dec H F then false else if dec H G then false else true) l).
  assert (R : euler L (alternating k)).
  { exists k. split; [now apply NoDup_filter|]. split; [|easy]. intro H. unfold k.
    rewrite filter_In, M. generalize (E H). destruct (dec H F), (dec H G); intuition congruence. }
  now rewrite (euler_unique K _ _ Q (back _ R)).
Qed.

Theorem deforms_euler d K L : deforms d K L -> forall n, euler K n <-> euler L n.
Proof.
  induction 1 as [K L _ _ E|K L C D E|K L _ E|K L M _ E _ E']; intro n.
  - unfold euler. now setoid_rewrite E.
  - now apply (collapse_euler d).
  - now rewrite E.
  - now rewrite E.
Qed.

Definition faces_of (facets : list face) :=
  nodup (list_eq_dec N.eq_dec) (remove (list_eq_dec N.eq_dec) [] (flat_map subsets facets)).

Theorem span_euler facets :
  all well_formed facets = true -> euler (span facets) (alternating (faces_of facets)).
Proof.
  rewrite all_spec. intro W. exists (faces_of facets). split; [apply NoDup_nodup|].
  split; [|easy]. intro F. unfold faces_of. rewrite nodup_In. split.
  - intros [(G & I & J)%in_flat_map E]%in_remove.
    apply subsets_sound in J as []; [|now apply well_formed_spec, W]. repeat split; eauto.
  - intros (J & E & G & I & S). apply in_in_remove, in_flat_map; [exact E|]. exists G.
    split; [exact I|]. rewrite (increasing_unique F (filter (fun v => has v F) G)).
    + apply subsets_complete.
    + exact J.
    + now apply increasing_filter, well_formed_spec, W.
    + split; intro v; rewrite filter_In, has_spec; intuition.
Qed.

Local Open Scope N_scope.

Theorem circle_is_no_point d v : ~ deforms d (span [[0; 1]; [0; 2]; [1; 2]]) (span [[v]]).
Proof.
  intro D. pose proof (span_euler [[0; 1]; [0; 2]; [1; 2]] eq_refl) as E.
  apply (deforms_euler _ _ _ D), (euler_unique _ _ _ (span_euler [[v]] eq_refl)) in E.
  discriminate E.
Qed.

(* The dimension is no empty bound either. *)
Theorem triangle_needs_dimension_two K : ~ deforms 1 (span [[0; 1; 2]]) K.
Proof.
  intros [[_ D] _]%deforms_fits. apply (Nat.nle_succ_diag_l 2), (D [0; 1; 2]).
  - split; [easy|]. exists [0; 1; 2]. simpl. auto using subset_refl.
  - now apply increasing_distinct, ascends_spec.
Qed.

Theorem triangle_is_a_point : deforms 2 (span [[0; 1; 2]]) (span [[0]]).
Proof.
  now apply (replay_sound 2 (Listed [[0; 1; 2]] [])
               [Collapse 0 [1; 2]; Collapse 0 [2]; Collapse 0 [1]] (Listed [[0]] [])).
Qed.

Definition guards := (deforms_euler, span_euler, circle_is_no_point,
                      triangle_needs_dimension_two, triangle_is_a_point).
Print Assumptions guards.
