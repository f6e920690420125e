(* A domination is a formal deformation. An elementary collapse is its smallest case. *)
Require Import Bool PeanoNat BinNat List.
Require Import Specification Faces.
Import ListNotations.

Definition fits d K := complex K /\ dimension_at_most d K.
Definition decidable (K : family) := forall F, K F \/ ~ K F.

(* K without the faces that contain F. *)
Definition delete (K : family) F : family := fun H => K H /\ ~ subset F H.

(* The link of F is a cone with apex a. *)
Definition dominated (K : family) F a := ~ In a F /\ forall H, K H -> subset F H -> K (a :: H).

Lemma closed d K F G : fits d K -> K G -> subset F G -> F <> [] -> K F.
Proof. intros [(_ & _ & C) _]. apply C. Qed.

#[global] Hint Extern 3 =>
  match goal with C : fits ?d ?K, I : ?K ?G |- ?K ?F => apply (closed d K F G C I) end : closure.

Lemma nonempty d K F : fits d K -> K F -> F <> [].
Proof. intros [(_ & E & _) _] I ->. auto. Qed.

Lemma closed_same d K F G : fits d K -> same F G -> K G -> K F.
Proof. intros C [S T] I. eauto using subset_nonempty, nonempty with closure. Qed.

Lemma fits_part d (K L : family) : fits d K -> (forall F, L F -> K F) ->
  (forall F G, L G -> subset F G -> K F -> L F) -> fits d L.
Proof. intros [((V & B) & E & C) D] P Q. repeat split; [exists V| | |intro]; eauto. Qed.

Lemma fits_delete d K F : fits d K -> fits d (delete K F).
Proof.
  intros C. apply (fits_part _ _ _ C); unfold delete; [tauto|]. intuition eauto using subset_trans.
Qed.

Lemma equality d K L : fits d K -> (forall F, K F <-> L F) -> deforms d K L.
Proof. intros []. now apply by_equality. Qed.

(* Both ends of a deformation are complexes within its dimension. *)
Theorem deforms_fits d K L : deforms d K L -> fits d K /\ fits d L.
Proof.
  induction 1 as [K L C D E|K L C D (F & G & (_ & _ & S & _ & U) & E)| |]; try tauto;
    (split; [easy|]); apply (fits_part d K L (conj C D)); try (now intros ? ?%E).
  - intros F G _ _. apply E.
  - intros A B (I & X & Y)%E T J. apply E. split; [exact J|].
    split; intros [_ W]; destruct (U B I); eauto using subset_trans.
Qed.

Lemma then_equal d K L M : deforms d K L -> (forall F, L F <-> M F) -> deforms d K M.
Proof.
  intros D E. apply (by_transitivity _ _ _ _ D), equality, E. apply (deforms_fits _ _ _ D).
Qed.

Lemma elementary d K F a : fits d K -> F <> [] -> ~ In a F -> K (a :: F) ->
  (forall H, K H -> subset F H -> subset H (a :: F)) -> deforms d K (delete K F).
Proof.
  intros C E A I U. apply by_collapse; try apply C. exists F, (a :: F).
  assert (S := subset_tail a _ _ (subset_refl F)). split.
  - repeat split; eauto with closure.
    + now intros [_ [J _]%subset_cons].
    + intros H J T. apply between. auto.
  - intro H. unfold delete. generalize (between a F H) (U H). tauto.
Qed.

(* By induction on the other vertices v of the link: delete F + v first, and then F. *)
Lemma domination_among d a V : forall K F,
  fits d K -> decidable K -> F <> [] -> dominated K F a ->
  (forall H u, K H -> subset F H -> In u H -> In u (a :: F) \/ In u V) -> deforms d K (delete K F).
Proof.
  induction V as [|v V IH]; intros K F C D E [A U] B.
  - destruct (D F) as [I|O].
    + apply (elementary d K F a); auto using subset_refl. intros H I' S u J. now destruct (B H u).
    + apply equality; [exact C|]. unfold delete. intuition eauto with closure.
  - destruct (in_dec N.eq_dec v (a :: F)) as [I|O].
    { apply IH; try easy. intros H u X Y Z. destruct (B H u X Y Z) as [|[<-|]]; auto. }
    apply by_transitivity with (delete K (v :: F)); [|eapply then_equal; [apply (IH _ F)|]];
      auto using fits_delete.
    + apply IH; try easy.
      * split; [simpl in *; intuition|]. intros H I [_ S]%subset_cons. auto.
      * intros H u X [_ Y]%subset_cons Z. generalize (B H u X Y Z). simpl. tauto.
    + intro H. unfold delete. generalize (D H) (subset_decidable (v :: F) H). tauto.
    + split; [exact A|]. intros H [I W] S. split; [auto|].
      rewrite subset_cons in *. simpl in *. tauto.
    + intros H u [X W] Y Z. destruct (B H u X Y Z) as [|[<-|]]; auto.
      destruct W. now apply subset_cons.
    + intro H. unfold delete. rewrite subset_cons. tauto.
Qed.

(* Coq's logic lacks the excluded middle, so we ask that it hold for membership in K. *)
Theorem domination d K F a :
  fits d K -> decidable K -> F <> [] -> dominated K F a -> deforms d K (delete K F).
Proof.
  intros C D E U. pose proof C as [((V & B) & _) _].
  apply (domination_among d a V); auto. intros H u I _ J. right. exact (B H I u J).
Qed.

Lemma small_subsets d (F G : face) :
  Nat.leb (length G) (S d) = true -> subset F G -> NoDup F -> length F <= d + 1.
Proof.
  intros L%Nat.leb_le S D. rewrite Nat.add_1_r.
  exact (Nat.le_trans _ _ _ (NoDup_incl_length D S) L).
Qed.

Lemma anticollapse d K F a : fits d K -> F <> [] -> ~ In a F -> ~ K F ->
  Nat.leb (length F) d = true -> (forall v, In v F -> K (a :: minus v F)) ->
  deforms d K (fun H => K H \/ subset F H /\ subset H (a :: F)).
Proof.
  intros C E A O L B. apply by_symmetry.
  assert (X : forall H, K H -> ~ subset F H) by (intros H I S; eauto with closure).
  eapply then_equal; [apply (elementary d _ F a)|]; auto using subset_refl, subset_tail.
  - pose proof C as [((V & W) & Z & _) D]. repeat split.
    + exists (V ++ a :: F). intros H [I%W|[_ I]] u J; apply in_or_app; auto.
    + intros [|[S _]]; [auto|]. now apply (subset_nonempty _ _ S).
    + intros H G [I|[_ T]] S Y; [eauto with closure|].
      destruct (subset_or_not F H) as [|(v & I & J)]; [eauto using subset_trans|].
      left. apply (closed d K H _ C (B v I)); [|exact Y]. intros u U.
      destruct (T u (S u U)); [now left|right]. apply minus_spec. split; [easy|congruence].
    + intros H [I|[_ S]]; [auto|]. now apply (small_subsets d H (a :: F)).
  - intros H [I%X|]; tauto.
  - intro H. unfold delete. generalize (X H). tauto.
Qed.

Lemma span_app A B F : span (A ++ B) F <-> span A F \/ span B F.
Proof. unfold span. setoid_rewrite in_app_iff. firstorder. Qed.

Definition small d (faces : list face) := all (fun G => Nat.leb (length G) (S d)) faces.

Theorem span_complex faces : complex (span faces).
Proof.
  split; [|split].
  - exists (concat faces). intros F (_ & G & I & S) v J. apply in_concat. eauto.
  - now intros [].
  - intros F G (_ & H & I & S) T E. split; eauto using subset_trans.
Qed.

Lemma span_fits d faces : small d faces = true -> fits d (span faces).
Proof.
  unfold small. rewrite all_spec. split; [apply span_complex|].
  intros F (_ & G & I & S). eauto using small_subsets.
Qed.

Lemma span_within d K faces F : fits d K -> (forall G, In G faces -> K G) -> span faces F -> K F.
Proof. intros C A (E & G & I%A & S). eauto with closure. Qed.
