// One plain statement a line.

/** A destructuring of an array that is written out on the spot, as in `[a, b] = [x, y]`. Only a real swap needs one. */
const noPackedAssignment = {
  meta: { messages: { packed: 'Give each value a statement of its own. Only a swap may be written with arrays.' } },
  create(context) {
    const textsOf = ({ elements }) => String(elements.map((item) => item && context.sourceCode.getText(item)).sort());
    function check(node, targets, values) {
      const isPacked = targets.type === 'ArrayPattern' && values?.type === 'ArrayExpression';
      if (!isPacked || values.elements.some((item) => item?.type === 'SpreadElement')) return;
      if (textsOf(targets) !== textsOf(values)) context.report({ node, messageId: 'packed' });
    }
    return {
      AssignmentExpression: (node) => check(node, node.left, node.right),
      VariableDeclarator: (node) => check(node, node.id, node.init),
    };
  },
};

// An assignment may be a statement, the whole of a short function, or a step of a loop.
const PLAIN_PARENTS = ['ExpressionStatement', 'ArrowFunctionExpression', 'ForStatement'];

const noHiddenAssignment = {
  meta: { messages: { hidden: 'Give this assignment a statement of its own.' } },
  create: (context) => ({
    AssignmentExpression(node) {
      if (!PLAIN_PARENTS.includes(node.parent.type)) context.report({ node, messageId: 'hidden' });
    },
  }),
};

export const plainStatements = {
  plugins: {
    plain: { rules: { 'no-packed-assignment': noPackedAssignment, 'no-hidden-assignment': noHiddenAssignment } },
  },
  rules: { 'plain/no-packed-assignment': 'error', 'plain/no-hidden-assignment': 'error', 'no-nested-ternary': 'error' },
};
