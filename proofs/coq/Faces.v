(* Faces as sets, and the increasing list that stands for each. *)
Require Import Bool PeanoNat BinNat List.
Require Import Specification.
Import ListNotations.

(* Unlike && and ||, these leave their second argument alone when the first decides. *)
Notation "a 'and' b" := (if a then b else false) (at level 60, right associativity).
Notation "a 'else_' b" := (if a then true else b) (at level 61, right associativity).

Lemma both (a b : bool) : (a and b) = true <-> a = true /\ b = true.
Proof. apply andb_true_iff. Qed.

Lemma either (a b : bool) : (a else_ b) = true <-> a = true \/ b = true.
Proof. apply orb_true_iff. Qed.

Definition all {A} (p : A -> bool) :=
  fix go l := match l with [] => true | x :: r => p x and go r end.
Definition some {A} (p : A -> bool) :=
  fix go l := match l with [] => false | x :: r => p x else_ go r end.

Lemma all_spec {A} (p : A -> bool) l : all p l = true <-> forall x, In x l -> p x = true.
Proof. exact (forallb_forall p l). Qed.

Lemma some_spec {A} (p : A -> bool) l : some p l = true <-> exists x, In x l /\ p x = true.
Proof. exact (existsb_exists p l). Qed.

Definition has (v : N) (F : face) := some (N.eqb v) F.
Definition inside (F G : face) := all (fun v => has v G) F.
Definition minus (v : N) (F : face) : face := filter (fun u => negb (N.eqb u v)) F.

Lemma has_spec v F : has v F = true <-> In v F.
Proof.
  unfold has. rewrite some_spec. split.
  - intros (u & I & ->%N.eqb_eq). exact I.
  - exists v. auto using N.eqb_refl.
Qed.

Lemma inside_spec F G : inside F G = true <-> subset F G.
Proof. unfold inside. rewrite all_spec. split; intros S v I; apply has_spec, S, I. Qed.

Lemma minus_spec u v F : In u (minus v F) <-> In u F /\ u <> v.
Proof. unfold minus. rewrite filter_In, negb_true_iff, N.eqb_neq. reflexivity. Qed.

Lemma subset_refl F : subset F F.
Proof. intros v I. exact I. Qed.

Lemma subset_trans F G H : subset F G -> subset G H -> subset F H.
Proof. unfold subset. auto. Qed.

Lemma subset_cons v F G : subset (v :: F) G <-> In v G /\ subset F G.
Proof. split; [split; [|intros u I]; apply H; simpl; auto | intros [I S] u [<-|J]; auto]. Qed.

Lemma subset_tail v F G : subset F G -> subset F (v :: G).
Proof. right. auto. Qed.

Lemma subset_nonempty F G : subset F G -> F <> [] -> G <> [].
Proof. destruct F as [|v F]; [easy|]. intros S _ ->. apply (S v). now left. Qed.

Lemma subset_or_not F G : subset F G \/ exists v, In v F /\ ~ In v G.
Proof.
  induction F as [|v F [S|(u & I & O)]]; [now left| |right; exists u; simpl; auto].
  destruct (in_dec N.eq_dec v G); [left; now apply subset_cons|right; exists v; simpl; auto].
Qed.

Lemma subset_decidable F G : subset F G \/ ~ subset F G.
Proof. destruct (subset_or_not F G) as [S|(v & I & O)]; auto. Qed.

Lemma between a F H : subset F H /\ subset H (a :: F) <-> same H F \/ same H (a :: F).
Proof.
  unfold same. rewrite (subset_cons a F H). split.
  - intros [S T]. destruct (in_dec N.eq_dec a H); [tauto|].
    left. split; [|exact S]. intros v I. now destruct (T v I) as [<-|].
  - intuition auto using subset_tail.
Qed.

Definition below (v : N) (F : face) := match F with [] => true | u :: _ => N.ltb v u end.
Fixpoint ascends (F : face) := match F with [] => true | v :: G => below v G and ascends G end.
Definition well_formed (F : face) := match F with [] => false | _ => ascends F end.
Fixpoint increasing (F : face) : Prop :=
  match F with [] => True | v :: G => (forall u, In u G -> N.lt v u) /\ increasing G end.

Lemma ascends_spec F : ascends F = true -> increasing F.
Proof.
  induction F as [|v F IH]; [easy|]. intros [B I%IH]%both. split; [|exact I].
  destruct F as [|w F]; [easy|]. apply N.ltb_lt in B.
  intros u [<-|J]; [exact B|]. apply (N.lt_trans _ _ _ B), I, J.
Qed.

Lemma well_formed_spec F : well_formed F = true -> F <> [] /\ increasing F.
Proof. destruct F; [easy|]. now intros I%ascends_spec. Qed.

Lemma increasing_head v F : increasing (v :: F) -> ~ In v F.
Proof. intros [B _] I. exact (N.lt_irrefl v (B v I)). Qed.

Lemma increasing_filter p F : increasing F -> increasing (filter p F).
Proof.
  induction F as [|v F IH]; [easy|]. intros [B I]. simpl. destruct (p v); [|auto].
  split; [|auto]. intros u [J _]%filter_In. auto.
Qed.

Lemma increasing_unique F : forall G, increasing F -> increasing G -> same F G -> F = G.
Proof.
  induction F as [|u F IH]; intros [|v G] I J [S T]; [easy|destruct (T v)|destruct (S u)|];
    try now left.
  apply subset_cons in S as [A S], T as [B T].
  assert (u = v) as <-.
  { destruct A as [|A], B as [|B]; auto. destruct (N.lt_asymm u v); [now apply I|now apply J]. }
  f_equal. apply IH; [apply I|apply J|].
  apply increasing_head in I, J.
  split; intros w W; [destruct (S w W)|destruct (T w W)]; now subst.
Qed.

Fixpoint insert (v : N) (F : face) : face :=
  match F with
  | [] => [v]
  | u :: G => match N.compare v u with Lt => v :: F | Eq => F | Gt => u :: insert v G end
  end.

Lemma insert_spec v F u : In u (insert v F) <-> v = u \/ In u F.
Proof.
  induction F as [|w F IH]; simpl; [tauto|]. destruct (N.compare_spec v w); subst; simpl; tauto.
Qed.

Lemma insert_same v F : same (insert v F) (v :: F).
Proof. split; intro u; apply insert_spec. Qed.

Lemma increasing_insert v F : increasing F -> increasing (insert v F).
Proof.
  induction F as [|w F IH]; [easy|]. intros [B I]. simpl.
  destruct (N.compare_spec v w) as [|L|L]; split; simpl; auto.
  - intros u [<-|J]; eauto using N.lt_trans.
  - intros u [<-|J]%insert_spec; auto.
Qed.

Lemma sorting F : exists G, increasing G /\ same G F.
Proof.
  induction F as [|v F (G & I & S & T)]; [now exists []|].
  exists (insert v G). split; [now apply increasing_insert|].
  split; intro u; rewrite insert_spec; simpl; intuition.
Qed.

Lemma same_left F G H : same F G -> same H F <-> same H G.
Proof. unfold same, subset. intuition. Qed.
