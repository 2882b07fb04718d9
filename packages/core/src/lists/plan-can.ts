// Writing out, in place, the activity that a `can` names.
import { readParams } from '../policy/params';
import { type Can, resolveCan, userOf } from '../rules/can';
import type { PartialPlan } from './partial-plan';
import { type Planning, pathOf, planResultOf } from './planning';

export async function planCan(planning: Planning, rule: Can, depth: number): Promise<PartialPlan> {
  const { evaluation } = planning;
  const { name } = rule;
  const [asker, user] = [evaluation.user, userOf(evaluation, rule)];
  const activities = [...planning.activities, { name, user }];
  const start = planning.activities.findIndex((open) => open.name === name && open.user === user);
  if (start >= 0) {
    throw new Error(
      `A plan cannot follow an activity that reaches itself: ${pathOf(activities.slice(start))}. For a tree, use viaAncestors(), and give it the rule for one ancestor in place of this can()`,
    );
  }
  function makeRule(): unknown {
    const ruleOfActivity = resolveCan(evaluation, rule, user, readParams(rule.params));
    evaluation.user = user;
    return ruleOfActivity ? ruleOfActivity() : false;
  }
  const isRepeat = planning.repeats.named.has(name);
  planning.repeats.named.add(name);
  try {
    return await planResultOf({ ...planning, activities, isRepeat }, makeRule, depth);
  } finally {
    evaluation.user = asker;
  }
}
